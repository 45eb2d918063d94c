#pragma once

#include "core/sync/folder/FolderSync.h"
#include "core/sync/server/ServerSync.h"

namespace latchkey::sync {

/// Runs each kind of sync that is set up, so that what one brings goes out through the other. If one fails, the other
/// still runs.
Task<Result<Report>> syncAll(ServerSync& server, FolderSync& folder);

} // namespace latchkey::sync
