#pragma once

#include "core/sync/FeedIndex.h"

namespace latchkey::sync {

// These run inside a transaction.

/// With `hasText`, the outlines of kept items hold their text.
QList<library::SharedMarks> shareItems(const library::Tables& tables, FeedId feed, const QList<library::ItemId>& ids,
                                       bool hasText);

/// Merges marks into the feed's items, and parks those whose item is not here. Says whether any of these is new.
bool takeItems(library::Tables& tables, FeedId feed, const QList<library::SharedMarks>& items, Report& report);

/// Gives parked marks to the items that have come since, and makes those that were kept and will not come.
void takeParked(library::Tables& tables, Report& report);

} // namespace latchkey::sync
