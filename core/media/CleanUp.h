#pragma once

#include "core/library/Records.h"

namespace latchkey::media {

/// The downloads to delete, of `saved`, which is newest first. Each show's own rules apply, and then played episodes
/// go, oldest first, while the total is at `quota` or above. What is starred, queued or only begun always stays.
QList<library::SavedFile> filesToCleanUp(const QList<library::SavedFile>& saved,
                                         const QHash<library::FeedId, library::FeedPreferences>& preferences,
                                         qint64 quota);

qint64 totalSize(const QList<library::SavedFile>& files);

} // namespace latchkey::media
