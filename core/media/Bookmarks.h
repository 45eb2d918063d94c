#pragma once

#include "core/library/Memory.h"
#include "core/media/Enrichment.h"

namespace latchkey::media {

/// Marks a moment at once, and then adds what the transcript says there, if it can be had. Returns the bookmark's id.
Task<Result<qint64>> addBookmark(library::Library& library, Enrichment& enrichment, library::Memory draft);
/// Its id is zero if there is no such episode.
library::Memory draftBookmark(library::Library& library, library::ItemId item, double position, const QDateTime& now);

/// By show and episode, in the order of their moments.
QByteArray bookmarksAsMarkdown(QList<library::Memory> bookmarks);

} // namespace latchkey::media
