#pragma once

#include <QStringList>
#include <QUrl>

namespace latchkey::feed {

/// The feed of a page of YouTube, Reddit, GitHub or Bluesky, which follows from its address. Empty for any other.
QString knownFeedOf(const QUrl& page);

/// Where a site that names no feed usually has one, the likeliest first.
QStringList usualFeedsOf(const QUrl& page);

} // namespace latchkey::feed
