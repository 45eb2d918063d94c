#pragma once

#include "core/library/Records.h"
#include "core/secrets/Concealer.h"

namespace latchkey::refresh {

library::ItemKeys keysOf(const feed::Item& item);

/// Moves the items out of `feed`, ready to be matched and stored: keyed, each listed once, and with the listener's
/// secrets concealed, as are those in the rest of `feed`.
QList<library::IncomingItem> takeIncomingItems(feed::Feed& feed, const std::optional<secrets::Concealer>& concealer);

} // namespace latchkey::refresh
