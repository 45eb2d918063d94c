#include "core/upkeep/Chores.h"

namespace latchkey::upkeep {

using refresh::Connection;

int Chores::minutes() const
{
    constexpr int week = 7 * 24 * 60;
    return std::min(week, parts.library.setting(library::settings::refreshMinutes).toInt());
}

Task<Result<Chores::Due>> Chores::dueFeeds(Connection connection, int everyMinutes) const
{
    return parts.library.readAtLength(
        [now = parts.clock.now(), everyMinutes, connection](const library::Tables& tables) {
            const QList<library::FeedRecord> feeds = tables.feeds.all();
            const QList<library::FeedId> due = refresh::dueFeeds(feeds, now, everyMinutes, connection);
            return Due{due, connection == Connection::Offline &&
                                due != refresh::dueFeeds(feeds, now, everyMinutes, Connection::Unmetered)};
        });
}

Task<Result<qsizetype>> Chores::expireArticles() const
{
    const int days = qRound(std::ceil(parts.library.setting(library::settings::keepsReadDays).toDouble()));
    if (days <= 0)
        co_return 0;
    // What has only just been read may still be on the screen.
    const auto expire = [days](library::Tables& tables) {
        return tables.items.expire(tables.changes.time.addDays(-days), tables.changes.time.addDays(-1));
    };
    co_return co_await parts.library.write(expire);
}

} // namespace latchkey::upkeep
