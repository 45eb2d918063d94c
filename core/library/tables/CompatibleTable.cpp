#include "core/library/tables/CompatibleTable.h"

#include "core/library/Database.h"

namespace latchkey::library {

QList<CompatibleFeed> CompatibleTable::of(FeedId source) const
{
    QList<CompatibleFeed> feeds;
    Rows rows =
        m_database.query("SELECT url, title, image FROM compatible_feeds WHERE source_id = ? ORDER BY rowid", source);
    while (rows.next()) {
        CompatibleFeed& feed = feeds.emplaceBack();
        rows.read(feed.url, feed.title, feed.image);
    }
    return feeds;
}

QList<FeedId> CompatibleTable::sourcesFor(const QString& url) const
{
    return m_database.column<FeedId>("SELECT source_id FROM compatible_feeds WHERE url = ?", url);
}

void CompatibleTable::replace(FeedId source, const secrets::Cleared<QList<CompatibleFeed>>& feeds)
{
    m_database.run("DELETE FROM compatible_feeds WHERE source_id = ?", source);
    for (const CompatibleFeed& feed : *feeds)
        m_database.run("INSERT OR IGNORE INTO compatible_feeds VALUES (?, ?, ?, ?)", source, feed.url, feed.title,
                       feed.image);
    m_changes.feeds.insert(source);
}

} // namespace latchkey::library
