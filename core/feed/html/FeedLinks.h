#pragma once

#include <QStringList>

namespace latchkey::feed {

/// The feeds that a web page announces, or else links to. The likeliest comes first, and feeds of comments last.
QStringList findFeedLinks(const QByteArray& html, const QString& pageAddress);

/// The icons that a page names, the sharpest first, and then the usual place for one.
QStringList findIconLinks(const QByteArray& html, const QString& pageAddress);

} // namespace latchkey::feed
