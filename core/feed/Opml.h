#pragma once

#include "core/base/Result.h"

#include <QStringList>

namespace latchkey::feed {

/// An episode in Overcast's extended export.
struct OutlineEpisode {
    QString title;
    QString link;
    QString enclosureUrl;
    QDateTime published;
    bool isPlayed = false;
    bool isStarred = false;
    double position = 0;
    QDateTime changedAt;
    /// From one; zero if it is not queued.
    int queuePlace = 0;
};

struct Outline {
    QString title;
    QString feedUrl;
    QString pageUrl;
    /// From the outermost folder in.
    QStringList folder;
    QList<OutlineEpisode> episodes;
};

struct Opml {
    /// Each address once, in document order.
    QList<Outline> outlines;
    QStringList warnings;
};

/// Fails with `Cause::NotAFeed` if the bytes are no OPML at all.
Result<Opml> parseOpml(const QByteArray& bytes);
QByteArray writeOpml(const QList<Outline>& outlines);

} // namespace latchkey::feed
