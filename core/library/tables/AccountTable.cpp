#include "core/library/tables/AccountTable.h"

#include "core/library/Database.h"

namespace latchkey::library {

void AccountTable::setTies(FeedId feed, AccountTies ties)
{
    if (m_database.run("UPDATE feeds SET (in_account, from_account, served) = (?1, ?2, ?3)"
                       " WHERE id = ?4 AND (in_account, from_account, served) != (?1, ?2, ?3)",
                       ties.isWanted, ties.isOwned, ties.isServed, feed) == 0)
        return;
    m_changes.feeds.insert(feed);
    m_changes.unsent |= ToAccount;
}

QList<AccountFeed> AccountTable::feeds() const
{
    QList<AccountFeed> found;
    for (Rows rows = m_database.query("SELECT stream, name, feed_id, title, label FROM account_feeds"); rows.next();) {
        auto& [stream, name, feed, title, label] = found.emplaceBack();
        rows.read(stream, name, feed, title, label);
    }
    return found;
}

void AccountTable::put(const AccountFeed& feed)
{
    m_database.run("INSERT OR REPLACE INTO account_feeds VALUES (?, ?, ?, ?, ?)", feed.stream, feed.name, feed.feed,
                   feed.title, feed.label);
}

void AccountTable::remove(const AccountFeed& feed)
{
    m_database.run("DELETE FROM account_feeds WHERE stream = ?", feed.stream);
    m_database.run("DELETE FROM account_entries WHERE item_id IN (SELECT id FROM items WHERE feed_id = ?)", feed.feed);
}

QList<qint64> AccountTable::entryIds() const
{
    return m_database.column<qint64>("SELECT id FROM account_entries ORDER BY id");
}

void AccountTable::forEachEntry(const std::function<void(const AccountEntry&, const Marks&, FeedId)>& visit) const
{
    Rows rows = m_database.query(
        "SELECT entry.id, entry.item_id, crawled, entry.read, entry.read_stamp, entry.starred, entry.star_stamp,"
        " state.read, state.read_stamp, state.starred, state.star_stamp, feed_id FROM account_entries AS entry"
        " CROSS JOIN items ON items.id = entry.item_id LEFT JOIN item_state AS state USING (item_id)"
        " WHERE +feed_id IN (SELECT id FROM feeds WHERE in_account AND credential = '' AND removed_at IS NULL)");
    while (rows.next()) {
        AccountEntry entry;
        Marks marks;
        FeedId feed = 0;
        rows.read(entry.id, entry.item, entry.crawled, entry.read.value, entry.read.stamp, entry.starred.value,
                  entry.starred.stamp, marks.read.value, marks.read.stamp, marks.starred.value, marks.starred.stamp,
                  feed);
        visit(entry, marks, feed);
    }
}

void AccountTable::put(const AccountEntry& entry)
{
    m_database.run("INSERT INTO account_entries VALUES (?1, (SELECT id FROM items WHERE id = ?2), ?3, ?4, ?5, ?6, ?7)"
                   " ON CONFLICT DO UPDATE SET (read, read_stamp, starred, star_stamp) = (?4, ?5, ?6, ?7)",
                   entry.id, entry.item, entry.crawled, entry.read.value, entry.read.stamp, entry.starred.value,
                   entry.starred.stamp);
}

void AccountTable::forgetEntriesLeftAlone()
{
    m_database.run("DELETE FROM account_entries WHERE item_id IS NULL");
}

QList<UnlinkedItem> AccountTable::unlinkedItems(FeedId feed) const
{
    QList<UnlinkedItem> found;
    Rows rows =
        m_database.query("SELECT id, enclosure_key, title_key, published, link, title FROM items WHERE feed_id = ?"
                         " AND NOT EXISTS (SELECT 1 FROM account_entries WHERE item_id = items.id)",
                         feed);
    while (rows.next()) {
        UnlinkedItem& item = found.emplaceBack();
        rows.read(item.id, item.keys.enclosure, item.keys.title, item.keys.published, item.link, item.title);
    }
    return found;
}

QList<FeedId> AccountTable::feedsWithUnlinkedItems() const
{
    return m_database.column<FeedId>(
        "SELECT id FROM feeds WHERE in_account AND EXISTS (SELECT 1 FROM items WHERE feed_id = feeds.id"
        " AND NOT EXISTS (SELECT 1 FROM account_entries WHERE item_id = items.id))");
}

void AccountTable::moveFeed(const FeedRecord& from, const FeedRecord& to)
{
    m_database.run(
        "UPDATE account_feeds SET feed_id = iif(?1 IN (SELECT feed_id FROM account_feeds), 0, ?1) WHERE feed_id = ?2",
        to.id, from.id);
    setTies(to.id, {from.account.isWanted || to.account.isWanted, from.account.isOwned && to.account.isOwned,
                    from.account.isServed && to.account.isServed});
}

void AccountTable::moveItem(ItemId from, ItemId to)
{
    m_database.run("UPDATE account_entries SET item_id = ? WHERE item_id = ?", to, from);
}

void AccountTable::forgetServer()
{
    for (const FeedId feed : m_database.column<FeedId>("UPDATE feeds SET in_account = 0, served = 0 WHERE id IN "
                                                       "(SELECT feed_id FROM account_feeds) RETURNING id"))
        m_changes.feeds.insert(feed);
    m_database.runScript("DELETE FROM account_feeds; DELETE FROM account_entries");
}

} // namespace latchkey::library
