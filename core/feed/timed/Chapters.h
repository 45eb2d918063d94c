#pragma once

#include "core/base/Result.h"

#include <QList>

namespace latchkey::feed {

struct Chapter {
    double start = 0;
    QString title;
    QString link;
    /// A web address, or the picture itself as a `data:` one.
    QString image;
    /// Zero if it lasts until the next.
    double end = 0;

    bool operator==(const Chapter&) const = default;
};

/// In order of time, on one line each, and without those that have no sensible start.
QList<Chapter> tidyChapters(QList<Chapter> chapters);

/// Reads a `podcast:chapters` file. Entries that are marked as not for the table of contents are left out.
Result<QList<Chapter>> parseChapterFile(const QByteArray& bytes);
QByteArray writeChapterFile(const QList<Chapter>& chapters);

/// The chapters in a whole media file, from ID3, MP4 or Vorbis comments. Empty if it has none that can be read.
QList<Chapter> embeddedChapters(QByteArrayView file);

} // namespace latchkey::feed
