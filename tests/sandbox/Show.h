#pragma once

#include "tests/sandbox/Message.h"

#include <QDateTime>

namespace latchkey::sandbox {

struct Episode {
    QString guid;
    QString title;
    QString notes;
    QString audio;
    int seconds = 0;
    QDateTime published;
    /// More elements, as XML.
    QString extra;
};

/// What it takes to write an RSS feed.
struct Show {
    QString title;
    QString description;
    QString author;
    QString link;
    QString image;
    QString extra;
    QList<Episode> episodes;

    QString rss() const;
};

/// At nine in the morning, so that a feed stays the same from one request to the next.
QDateTime daysAgo(int days);

} // namespace latchkey::sandbox
