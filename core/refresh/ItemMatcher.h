#pragma once

#include "core/library/Tables.h"

namespace latchkey::refresh {

constexpr qsizetype noMatch = -1;

/// Asked about an incoming and a known item, by their indices, that have nothing but a guid in common.
using GuidJudge = std::function<bool(qsizetype incoming, qsizetype known)>;

/// For each incoming item, the index of the known item that it is, or `noMatch`. No known item is matched twice.
QList<qsizetype> matchItems(const QList<library::ItemKeys>& incoming, const QList<library::ItemKeys>& known,
                            const GuidJudge& isReused = {});

QList<library::ItemKeys> keysIn(const QList<library::KnownItem>& items);

/// The same against a feed's stored items. A guid that comes with a new title, date and file is a new item.
QList<qsizetype> matchStored(const library::Tables& tables, const QList<const library::IncomingItem*>& incoming,
                             const QList<library::KnownItem>& known);

/// Adds to `matches` the items that a reader account's server has brought before their own feed did.
void matchServed(const QList<const library::IncomingItem*>& incoming, const QList<library::KnownItem>& known,
                 QList<qsizetype>& matches);

} // namespace latchkey::refresh
