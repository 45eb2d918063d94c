#include "core/fediverse/FeedsByHost.h"

namespace latchkey::fediverse {

FeedsByHost::FeedsByHost(library::Library& library, Reading all, Naming naming)
    : m_library(library), m_all(all), m_naming(std::move(naming))
{
    connect(&library, &library::Library::changed, this, [this](const library::Changes& changes) {
        m_isRead = m_isRead && !changes.everything;
        if (m_isRead)
            m_changed += changes.feeds;
    });
}

QList<library::FeedId> FeedsByHost::at(const QString& host)
{
    const auto update = [this](const library::Tables& tables) {
        m_feeds.removeIf([this](const auto& entry) { return !m_isRead || m_changed.contains(entry.value()); });
        QList<library::FeedRecord> feeds = m_isRead ? QList<library::FeedRecord>() : (tables.feeds.*m_all)();
        for (const library::FeedId id : m_isRead ? m_changed : QSet<library::FeedId>()) {
            if (const auto feed = tables.feeds.find(id))
                feeds.append(*feed);
        }
        for (const library::FeedRecord& feed : std::as_const(feeds)) {
            for (const QString& each : m_naming(tables, feed))
                m_feeds.insert(each, feed.id);
        }
        m_changed.clear();
        return true;
    };
    if (!m_isRead || !m_changed.isEmpty())
        m_isRead = m_library.read(update);
    QList<library::FeedId> found = m_feeds.values(host);
    std::sort(found.begin(), found.end());
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

} // namespace latchkey::fediverse
