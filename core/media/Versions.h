#pragma once

#include "core/feed/Feed.h"
#include "core/library/FeedPreferences.h"

namespace latchkey::media {

/// The enclosure, and then the episode's other forms. The item has to come with its text.
/// One in another language than the show's is other content.
QList<feed::Rendition> versionsOf(const feed::Item& item, const QString& showLanguage);

/// The enclosure, unless another version suits `picture` better.
qsizetype chooseVersion(const QList<feed::Rendition>& versions, library::FeedPreferences::Picture picture, int tallest);

} // namespace latchkey::media
