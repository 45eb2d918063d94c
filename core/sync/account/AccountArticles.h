#pragma once

#include "core/library/Library.h"
#include "core/sync/account/ReaderApi.h"

namespace latchkey::sync {

/// Fetches these entries a batch at a time, and gives each its item: one that the library has, or a new one. An item is
/// read or starred if either side has it so. Returns how many items are new.
Task<Result<int>> fetchEntries(library::Library& library, ReaderApi& api, QList<qint64> ids, bool areNews);

} // namespace latchkey::sync
