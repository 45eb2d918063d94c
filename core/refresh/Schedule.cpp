#include "core/refresh/Schedule.h"

#include "core/http/Address.h"
#include "core/refresh/FeedStore.h"

namespace latchkey::refresh {

namespace {

/// From the third failure on, each doubles the pause, up to a day.
bool isResting(const library::FeedRecord& feed, const QDateTime& now, int minutes)
{
    constexpr qint64 day = 24 * 3600;
    if (!feed.keepsFailing())
        return false;
    const qint64 interval = qint64(minutes) * 60;
    const qint64 pause = std::min(day, interval << std::min(feed.failures - library::toleratedFailures, 20));
    // The failure was noted a little after its round began.
    return feed.failedAt <= now && feed.failedAt.secsTo(now) < pause - interval / 2;
}

} // namespace

QList<library::FeedId> dueFeeds(const QList<library::FeedRecord>& feeds, const QDateTime& now, int minutes,
                                Connection connection)
{
    QList<library::FeedId> due;
    for (const library::FeedRecord& feed : feeds) {
        if (feed.gone || isLeftToAccount(feed) || minutes <= 0 ||
            (feed.validators.freshUntil > now && feed.error.isEmpty()) || isResting(feed, now, minutes))
            continue;
        const bool hasWaited = !feed.refreshedAt.isValid() || feed.refreshedAt.secsTo(now) >= qint64(minutes) * 4 * 60;
        if (connection == Connection::Unmetered || (connection == Connection::Metered && hasWaited) ||
            http::isLoopback(QUrl(feed.url)))
            due.append(feed.id);
    }
    return due;
}

} // namespace latchkey::refresh
