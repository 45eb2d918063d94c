#include "core/refresh/Removal.h"

namespace latchkey::refresh {

using library::FeedId;
using library::Tables;

Task<Result<>> Removal::remove(FeedId feed)
{
    if (!m_library.feed(feed))
        co_return library::unknownFeedError(feed);
    co_return co_await mark(feed, m_clock.now());
}

Task<Result<>> Removal::restore(FeedId feed)
{
    return mark(feed, {});
}

Task<Result<>> Removal::mark(FeedId feed, const QDateTime& time)
{
    return m_library.write([feed, time](Tables& tables) {
        tables.feeds.setRemoved(feed, time);
        return Done();
    });
}

Task<Result<>> Removal::purge(int seconds)
{
    const auto change = [cutoff = m_clock.now().addSecs(-seconds)](Tables& tables) {
        QStringList files;
        for (const FeedId feed : tables.feeds.removedBefore(cutoff)) {
            files += tables.states.files(feed);
            tables.feeds.purge(feed);
        }
        return files;
    };
    const auto files = co_await m_library.write(change);
    if (!files)
        co_return files.error();
    for (const QString& file : *files)
        m_library.removeFile(file);
    co_return co_await m_credentials.sweep();
}

} // namespace latchkey::refresh
