#pragma once

#include "core/sync/account/AccountSync.h"
#include "core/sync/folder/FolderSync.h"
#include "core/sync/server/ServerSync.h"

namespace latchkey::sync {

/// Every kind of sync.
struct Syncs {
    ServerSync& server;
    FolderSync& folder;
    AccountSync& account;

    bool isAnySetUp() const { return server.isSetUp() || folder.isSetUp() || account.isSetUp(); }
    /// Runs each that is set up, so that what one brings goes out through the others. If one fails, those still run.
    Task<Result<Report>> run() const;
};

} // namespace latchkey::sync
