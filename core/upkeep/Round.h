#pragma once

#include "core/media/DownloadManager.h"
#include "core/sync/Sync.h"
#include "core/upkeep/Chores.h"

namespace latchkey::upkeep {

struct Round {
    qsizetype refreshed = 0;
    qsizetype added = 0;
    qsizetype downloaded = 0;
    qsizetype expired = 0;
    /// One step's failure does not stop the others.
    QStringList problems;
};

/// Does once all that an open window does by itself, and returns when the downloads have ended.
Task<Round> runRound(Chores chores, media::DownloadManager& downloads, sync::Syncs syncs);

} // namespace latchkey::upkeep
