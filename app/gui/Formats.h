#pragma once

#include "core/feed/Duration.h"
#include "core/library/Records.h"

#include <QUrl>

namespace latchkey::gui {

using feed::clockTime;
/// "48 min" or "1 h 5 min".
QString roughDuration(double seconds);
/// The time for today, the day for this year, and else the date.
QString shortDate(const QDateTime& time, const QDateTime& now);
QString longDate(const QDateTime& time);

/// The title, or else the start of the text.
QString displayTitle(const feed::Item& item);

struct ListWords {
    QString icon;
    QString title;
    QString emptyTitle;
    QString emptyText;
};

ListWords listWords(const library::ItemFilter& list);

/// What each kind is stored as.
const QMap<library::ItemFilter::Kind, QString>& listNames();

/// Those that are not empty, on one line.
QString joinDetails(QStringList parts);

/// From a path with slashes, as the user types it.
QStringList folderLevels(const QString& path);

QString roleWords(const feed::Person& person);

/// The words on a badge.
QString accessWords(library::AccessState state);

/// Where QML finds an image that `feed` names. Empty if `stored` is.
QUrl artworkUrl(library::FeedId feed, const QString& stored);
/// With a page's address after it, this stands for the icon of that site.
constexpr QLatin1StringView siteIconPrefix("icon:");
/// A feed's own artwork, or else the icon of its website.
QUrl coverUrl(library::FeedId feed, const QString& image, const QString& website);
/// The same as `artworkUrl`, for an image in a post.
inline QUrl postImageUrl(library::PostId post, const QString& address)
{
    return artworkUrl(-post, address);
}
/// The item's own artwork for an episode, and else its feed's.
QUrl artworkUrl(const library::ItemRecord& item, const library::FeedRecord& feed);

/// Empty for a feed that is not stale.
QString stalenessWords(const library::FeedRecord& feed, const QDateTime& now);
/// What to know before trusting it, with its fingerprint.
QString certificateWords(const http::Pin& certificate);

} // namespace latchkey::gui
