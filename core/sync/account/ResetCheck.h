#pragma once

#include "core/sync/account/AccountMarks.h"

namespace latchkey::sync {

/// Whether the server is no longer the one that the library agreed with, so that its ids mean something else and what
/// it lacks was not removed by anybody. Only when something would be lost does this ask for a few known entries, and
/// it fails if those contradict the lists.
Task<Result<bool>> wasReset(library::Library& library, ReaderApi& api, QList<RemoteFeed> listed, ServerMarks server,
                            bool hasNewToken);

} // namespace latchkey::sync
