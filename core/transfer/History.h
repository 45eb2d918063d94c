#pragma once

#include "core/library/Tables.h"
#include "core/library/foreign/ForeignShow.h"
#include "core/secrets/Concealer.h"

namespace latchkey::transfer {

struct MergedHistory {
    bool hasChanged = false;
    /// What was in the other program's queue and has never been in ours, by its place there.
    QMap<qint64, library::ItemId> queue;
};

/// Adds what another program knew of a feed's episodes: its marks, and the episodes that have left the feed. What
/// the listener has done here since stands.
MergedHistory mergeHistory(library::Tables& tables, const library::FeedRecord& feed,
                           const QList<library::ForeignEpisode>& episodes, const secrets::Concealer& concealer);

} // namespace latchkey::transfer
