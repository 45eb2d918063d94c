#include "core/refresh/Schedule.h"

#include "core/http/Address.h"

namespace latchkey::refresh {

QList<library::FeedId> dueFeeds(const QList<library::FeedRecord>& feeds, const QDateTime& now, int minutes,
                                Connection connection)
{
    QList<library::FeedId> due;
    for (const library::FeedRecord& feed : feeds) {
        if (feed.gone || minutes <= 0 || (feed.validators.freshUntil > now && feed.error.isEmpty()))
            continue;
        const bool hasWaited = !feed.refreshedAt.isValid() || feed.refreshedAt.secsTo(now) >= qint64(minutes) * 4 * 60;
        if (connection == Connection::Unmetered || (connection == Connection::Metered && hasWaited) ||
            http::isLoopback(QUrl(feed.url)))
            due.append(feed.id);
    }
    return due;
}

} // namespace latchkey::refresh
