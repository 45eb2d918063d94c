#pragma once

#include "core/access/Concealing.h"
#include "core/library/Records.h"

namespace latchkey::refresh {

library::ItemKeys keysOf(const feed::Item& item);

/// A reader account's server does not pass on guids. An item from there has this for its guid's key.
qint64 keyOfServedLink(const QString& link);
/// What is left of a link on a server that takes its trackers out.
QString withoutTracking(const QString& link);

/// Moves the items out of `feed`, ready to be matched and stored: keyed, and each listed once. With a login, the
/// addresses that may be signed for the listener are sealed, also in the rest of `feed`.
QList<secrets::Cleared<library::IncomingItem>> takeIncomingItems(feed::Feed& feed, const secrets::Concealer& concealer);

QList<const library::IncomingItem*> pointersTo(const QList<secrets::Cleared<library::IncomingItem>>& items);

} // namespace latchkey::refresh

namespace latchkey::secrets {

/// Also takes the fingerprint of what is left.
void conceal(library::IncomingItem& incoming, const Concealer& concealer);

} // namespace latchkey::secrets
