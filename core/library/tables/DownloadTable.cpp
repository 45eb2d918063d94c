#include "core/library/tables/DownloadTable.h"

#include "core/library/Database.h"

#define SELECT_DOWNLOADS "SELECT item_id, paused, automatic, worth_retrying, problem FROM downloads"

namespace latchkey::library {

namespace {

PendingDownload readDownload(Rows& rows)
{
    PendingDownload download;
    rows.read(download.item, download.isPaused, download.isAutomatic, download.isWorthRetrying, download.problem);
    return download;
}

} // namespace

QList<PendingDownload> DownloadTable::pending() const
{
    QList<PendingDownload> all;
    for (Rows rows = m_database.query(SELECT_DOWNLOADS " CROSS JOIN shown_items ON id = item_id ORDER BY place");
         rows.next();)
        all.append(readDownload(rows));
    return all;
}

std::optional<PendingDownload> DownloadTable::find(ItemId id) const
{
    Rows rows = m_database.query(SELECT_DOWNLOADS " WHERE item_id = ?", id);
    return rows.next() ? std::optional(readDownload(rows)) : std::nullopt;
}

void DownloadTable::request(ItemId id, bool isAutomatic)
{
    m_database.run("INSERT INTO downloads (item_id, automatic) SELECT id, ?2 FROM items WHERE id = ?1"
                   " ON CONFLICT DO UPDATE SET paused = 0, problem = '', automatic = ?2",
                   id, isAutomatic);
    m_database.run("INSERT INTO item_state (item_id, was_fetched) SELECT id, 1 FROM items WHERE id = ? ON CONFLICT DO "
                   "UPDATE SET was_fetched = 1",
                   id);
    noteChange(id);
}

void DownloadTable::pause(ItemId id, const QString& problem, bool isWorthRetrying)
{
    m_database.run("UPDATE downloads SET paused = 1, problem = ?, worth_retrying = ? WHERE item_id = ?", problem,
                   isWorthRetrying, id);
    noteChange(id);
}

void DownloadTable::remove(ItemId id)
{
    m_database.run("DELETE FROM downloads WHERE item_id = ?", id);
    noteChange(id);
}

QList<SavedFile> DownloadTable::saved() const
{
    QList<SavedFile> all;
    Rows rows = m_database.query(
        "SELECT id, feed_id, file, read, position > 0, starred OR id IN (SELECT item_id FROM queue)"
        " FROM item_state CROSS JOIN items ON item_id = id WHERE file != '' ORDER BY published DESC, id DESC");
    while (rows.next()) {
        SavedFile& saved = all.emplaceBack();
        rows.read(saved.item, saved.feed, saved.file, saved.isPlayed, saved.isBegun, saved.isKept);
    }
    return all;
}

QList<ItemId> DownloadTable::untouchedAmongNewest(FeedId feed, int count) const
{
    return m_database.column<ItemId>(
        "SELECT id FROM (SELECT id FROM items WHERE feed_id = ? AND hidden = 0 AND enclosure_url != '' ORDER BY "
        "published DESC, id DESC LIMIT ?)"
        " LEFT JOIN item_state ON item_id = id WHERE item_id IS NULL OR NOT (read OR was_fetched OR file != '')",
        feed, count);
}

void DownloadTable::noteChange(ItemId id)
{
    m_changes.items.insert(id);
    m_changes.downloads = true;
}

} // namespace latchkey::library
