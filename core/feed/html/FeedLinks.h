#pragma once

#include <QStringList>

namespace latchkey::feed {

struct FeedLinks {
    /// Those that a web page announces, or else links to. The likeliest comes first, and feeds of comments last.
    QStringList feeds;
    /// Where its `meta` refresh sends a browser.
    QString forward;
};

FeedLinks findFeedLinks(const QByteArray& html, const QString& pageAddress);

/// The icons that a page names, the sharpest first, and then the usual place for one.
QStringList findIconLinks(const QByteArray& html, const QString& pageAddress);

} // namespace latchkey::feed
