#include "app/gui/Formats.h"

#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"
#include "core/feed/Address.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::gui {

QString roughDuration(double seconds)
{
    if (seconds < 59.5)
        return Tr::tr("%1 s").arg(qRound(seconds));
    const qint64 minutes = qRound64(seconds / 60);
    if (minutes < 60)
        return Tr::tr("%1 min").arg(minutes);
    return minutes % 60 == 0 ? Tr::tr("%1 h").arg(minutes / 60)
                             : Tr::tr("%1 h %2 min").arg(minutes / 60).arg(minutes % 60);
}

QString shortDate(const QDateTime& time, const QDateTime& now)
{
    const QDate day = time.toLocalTime().date();
    const QDate today = now.toLocalTime().date();
    if (day == today)
        return Tr::tr("Today");
    if (day == today.addDays(-1))
        return Tr::tr("Yesterday");
    //: These two are date formats, as QDate::toString takes them.
    return QLocale().toString(day, day.year() == today.year() ? Tr::tr("MMM d") : Tr::tr("MMM d, yyyy"));
}

QString longDate(const QDateTime& time)
{
    //: A date format, as QDate::toString takes it.
    return QLocale().toString(time.toLocalTime().date(), Tr::tr("MMMM d, yyyy"));
}

QString displayTitle(const feed::Item& item)
{
    if (!item.title.isEmpty())
        return item.title;
    return item.excerpt.isEmpty() ? Tr::tr("Untitled") : item.excerpt;
}

QString joinDetails(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(u" · "_s);
}

QStringList folderLevels(const QString& path)
{
    QStringList levels;
    for (const QString& level : path.split(u'/')) {
        if (!level.trimmed().isEmpty())
            levels.append(level.simplified());
    }
    return levels;
}

ListWords listWords(const library::ItemFilter& list)
{
    switch (list.kind) {
    case library::ItemFilter::Kind::Folder:
        return {u"folder"_s, list.text.section(u'\n', -1), Tr::tr("Nothing here yet"),
                Tr::tr("New items appear when the feed has some.")};
    case library::ItemFilter::Kind::Search:
        return {u"search"_s, list.text, Tr::tr("Nothing found"), Tr::tr("No item has all of these words.")};
    case library::ItemFilter::Kind::Inbox:
        return {u"inbox"_s, Tr::tr("Inbox"), Tr::tr("No new episodes"),
                Tr::tr("New episodes wait here until you play, queue or dismiss them.")};
    case library::ItemFilter::Kind::Today:
        return {u"sun"_s, Tr::tr("Today"), Tr::tr("Nothing today"), Tr::tr("What is published today appears here.")};
    case library::ItemFilter::Kind::Feed:
        return {u"feed"_s, {}, Tr::tr("Nothing here yet"), Tr::tr("New items appear when the feed has some.")};
    case library::ItemFilter::Kind::Unread:
        return {u"unread"_s, Tr::tr("Unread"), Tr::tr("All caught up"),
                Tr::tr("New episodes and articles arrive here.")};
    case library::ItemFilter::Kind::Starred:
        return {u"star"_s, Tr::tr("Starred"), Tr::tr("Nothing starred"),
                Tr::tr("Star an episode or article to keep it here.")};
    case library::ItemFilter::Kind::Downloaded:
        return {u"download"_s, Tr::tr("Downloads"), Tr::tr("No downloads"),
                Tr::tr("Downloaded episodes play without a connection.")};
    case library::ItemFilter::Kind::InProgress:
        return {u"clock"_s, Tr::tr("In progress"), Tr::tr("Nothing begun"),
                Tr::tr("Episodes that you have not finished wait here.")};
    case library::ItemFilter::Kind::History:
        return {u"history"_s, Tr::tr("History"), Tr::tr("Nothing played yet"),
                Tr::tr("The episodes that you play are listed here.")};
    case library::ItemFilter::Kind::Queued:
        return {u"queue"_s, Tr::tr("Queue"), Tr::tr("The queue is empty"),
                Tr::tr("Episodes that you add play one after another.")};
    }
    return {};
}

const QMap<library::ItemFilter::Kind, QString>& listNames()
{
    using Kind = library::ItemFilter::Kind;
    static const QMap<Kind, QString> names{
        {Kind::Feed, "feed"},       {Kind::Unread, "unread"},        {Kind::Inbox, "new"},
        {Kind::Today, "today"},     {Kind::Folder, "folder"},        {Kind::Search, "search"},
        {Kind::Starred, "starred"}, {Kind::Downloaded, "downloads"}, {Kind::InProgress, "in-progress"},
        {Kind::Queued, "queue"},    {Kind::History, "history"}};
    return names;
}

QString roleWords(const feed::Person& person)
{
    // The namespace's default role is the host.
    const QHash<QString, QString> common{{"", Tr::tr("host")}, {"host", Tr::tr("host")}, {"guest", Tr::tr("guest")}};
    return common.value(person.role, person.role);
}

QString accessWords(library::AccessState state)
{
    switch (state) {
    case library::AccessState::Public:
        return {};
    case library::AccessState::Disconnected:
        return Tr::tr("Disconnected");
    case library::AccessState::Identified:
        return Tr::tr("Identified");
    case library::AccessState::Expired:
        return Tr::tr("Expired");
    case library::AccessState::DeviceLimit:
        return Tr::tr("Device limit");
    case library::AccessState::KeychainLocked:
        return Tr::tr("Keychain locked");
    }
    return {};
}

QUrl artworkUrl(library::FeedId feed, const QString& stored)
{
    if (stored.isEmpty())
        return {};
    return QUrl(u"image://artwork/%1/%2"_s.arg(QString::number(feed),
                                               QString::fromLatin1(crypto::toBase64Url(stored.toUtf8()))));
}

QUrl coverUrl(library::FeedId feed, const QString& image, const QString& website)
{
    const bool hasIcon = image.isEmpty() && feed::isWebAddress(website) && !secrets::isSealed(website);
    return artworkUrl(feed, hasIcon ? siteIconPrefix + website : image);
}

QUrl artworkUrl(const library::ItemRecord& item, const library::FeedRecord& feed)
{
    return coverUrl(feed.id, item.image.isEmpty() || !item.isPlayable() ? feed.image : item.image, feed.link);
}

QString stalenessWords(const library::FeedRecord& feed, const QDateTime& now)
{
    const auto month = [](const QDateTime& time) {
        return QLocale().standaloneMonthName(time.date().month()) + u' ' + QString::number(time.date().year());
    };
    switch (feed.stalenessAt(now)) {
    case library::Staleness::Silent:
        return Tr::tr("Nothing new since %1.").arg(month(feed.newestItem));
    case library::Staleness::Unreachable:
        return Tr::tr("It has not answered since %1.").arg(month(feed.refreshedAt));
    case library::Staleness::Gone:
        return Tr::tr("Its publisher has withdrawn it.");
    default:
        return {};
    }
}

QString certificateWords(const http::Pin& certificate)
{
    constexpr qsizetype half = 48;
    return Tr::tr("Trust it only if you run %1, or its owner has told you this SHA-256 fingerprint:")
               .arg(QUrl(certificate.origin).host()) +
           u'\n' + certificate.fingerprint.left(half) + u'\n' + certificate.fingerprint.mid(half);
}

} // namespace latchkey::gui
