#include "core/library/tables/SyncTable.h"

#include "core/library/Database.h"

namespace latchkey::library {

#define EPISODE_COLUMNS                                                                                                \
    "items.id, feed_id, guid_key, enclosure_key, title_key, published, guid,"                                          \
    " ifnull(nullif(public_enclosure_url, ''), enclosure_url), enclosure_type,"                                        \
    " max(ifnull(measured_duration, 0), ifnull(duration, 0))"

namespace {

QList<Episode> readEpisodes(Rows rows)
{
    QList<Episode> found;
    while (rows.next()) {
        Episode& episode = found.emplaceBack();
        rows.read(episode.id, episode.feed, episode.keys.guid, episode.keys.enclosure, episode.keys.title,
                  episode.keys.published, episode.guid, episode.enclosure.url, episode.enclosure.type,
                  episode.duration);
    }
    return found;
}

} // namespace

QList<Episode> SyncTable::episodesOf(FeedId feed) const
{
    return readEpisodes(m_database.query("SELECT " EPISODE_COLUMNS " FROM items LEFT JOIN item_state ON item_id = id"
                                         " WHERE feed_id = ? AND enclosure_url != ''",
                                         feed));
}

QHash<qint64, FeedId> SyncTable::feedsWithEnclosures(const QSet<qint64>& keys) const
{
    QHash<qint64, FeedId> found;
    if (keys.isEmpty())
        return found;
    Rows rows = m_database.query(
        "SELECT enclosure_key, feed_id FROM items WHERE enclosure_key"
        " AND +feed_id NOT IN (SELECT id FROM feeds WHERE removed_at NOT NULL OR internal OR from_account)");
    while (rows.next()) {
        if (const auto key = rows.value<qint64>(); keys.contains(key))
            found.insert(key, rows.value<FeedId>());
    }
    return found;
}

QList<Episode> SyncTable::unsent() const
{
    return readEpisodes(m_database.query(
        "SELECT " EPISODE_COLUMNS " FROM item_state CROSS JOIN items ON item_id = items.id"
        " JOIN feeds ON feeds.id = feed_id WHERE unsent & 1 AND enclosure_url != '' AND NOT secret_address"
        " AND NOT internal AND NOT from_account AND removed_at IS NULL ORDER BY changed_at"));
}

void SyncTable::setUnsent(ItemId id, bool isUnsent)
{
    m_database.run("UPDATE item_state SET unsent = unsent & ~1 | ?1 WHERE item_id = ?2 AND unsent & 1 != ?1", isUnsent,
                   id);
}

QList<qint64> SyncTable::repeatedGuidKeys() const
{
    return m_database.column<qint64>("SELECT guid_key FROM items GROUP BY guid_key HAVING count(*) > 1");
}

Heard SyncTable::heard(ItemId id) const
{
    Heard heard;
    if (Rows rows = m_database.query("SELECT time, agreed, total, podcast FROM heard WHERE item_id = ?", id);
        rows.next())
        rows.read(heard.time, heard.agreed, heard.total, heard.podcast);
    return heard;
}

void SyncTable::setHeard(ItemId id, const Heard& heard)
{
    m_database.run("INSERT OR REPLACE INTO heard SELECT id, ?, ?, ?, ? FROM items WHERE id = ?", heard.time,
                   heard.agreed, heard.total, heard.podcast, id);
}

QList<SubscriptionChange> SyncTable::takeOldSubscriptionChanges()
{
    QList<SubscriptionChange> changes;
    for (Rows rows = m_database.query("DELETE FROM subscription_changes RETURNING url, added, changed_at");
         rows.next();) {
        SubscriptionChange& change = changes.emplaceBack();
        rows.read(change.url, change.added, change.time);
    }
    return changes;
}

void SyncTable::startOver()
{
    m_database.run("DELETE FROM heard");
    m_database.run("UPDATE item_state SET unsent = unsent & ~1 | (read OR position > 0)");
}

} // namespace latchkey::library
