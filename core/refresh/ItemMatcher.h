#pragma once

#include "core/library/Records.h"

namespace latchkey::refresh {

constexpr qsizetype noMatch = -1;

/// For each incoming item, the index of the known item that it is, or `noMatch`. No known item is matched twice.
QList<qsizetype> matchItems(const QList<library::ItemKeys>& incoming, const QList<library::ItemKeys>& known);

} // namespace latchkey::refresh
