#pragma once

#include "core/library/Tables.h"

namespace latchkey::refresh {

// These run inside a transaction.

/// Makes one subscription of two that are one feed. `keeper` gets the items, marks and choices that it lacks.
void mergeFeeds(library::Tables& tables, library::FeedId other, library::FeedId keeper);

/// Merges a feed that has just been stored with one that has its `podcast:guid`. Returns the one that is left.
library::FeedId mergeWithTwin(library::Tables& tables, const library::FeedRecord& feed);

} // namespace latchkey::refresh
