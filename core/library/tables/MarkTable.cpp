#include "core/library/tables/MarkTable.h"

#include "core/library/Database.h"

namespace latchkey::library {

#define MARK_COLUMNS                                                                                                   \
    "read, read_stamp, position, position_stamp, starred, star_stamp, queued, queue_stamp, queue_place, place_stamp"
#define MARK_VALUES "?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10"

namespace {

Marks readMarks(Rows& rows)
{
    Marks marks;
    rows.read(marks.read.value, marks.read.stamp, marks.position.value, marks.position.stamp, marks.starred.value,
              marks.starred.stamp, marks.queued.value, marks.queued.stamp, marks.place.value, marks.place.stamp);
    return marks;
}

/// Runs a statement whose first parameters are MARK_VALUES.
void runWithMarks(Database& database, const auto& sql, const Marks& marks, const auto&... more)
{
    database.run(sql, marks.read.value, marks.read.stamp, marks.position.value, marks.position.stamp,
                 marks.starred.value, marks.starred.stamp, marks.queued.value, marks.queued.stamp, marks.place.value,
                 marks.place.stamp, more...);
}

QMap<FeedId, QList<ItemId>> groupedByFeed(Rows rows)
{
    QMap<FeedId, QList<ItemId>> found;
    while (rows.next()) {
        QList<ItemId>& ids = found[rows.value<FeedId>()];
        ids.append(rows.value<ItemId>());
    }
    return found;
}

} // namespace

Marks MarkTable::of(ItemId id) const
{
    Rows rows = m_database.query("SELECT " MARK_COLUMNS " FROM item_state WHERE item_id = ?", id);
    return rows.next() ? readMarks(rows) : Marks();
}

bool MarkTable::change(ItemId id, const std::function<void(Marks&)>& edit, Channels channels)
{
    const Marks before = of(id);
    Marks marks = before;
    edit(marks);
    if (marks == before)
        return false;
    FeedId feed = 0;
    AccountTies account;
    if (Rows rows = m_database.query(
            "SELECT feed_id, in_account, from_account FROM items JOIN feeds ON feeds.id = feed_id WHERE items.id = ?",
            id);
        rows.next())
        rows.read(feed, account.isWanted, account.isOwned);
    if (feed == 0)
        return false;
    if (account.isWanted && (marks.read.value != before.read.value || marks.starred.value != before.starred.value))
        m_changes.unsent |= ToAccount;

    // The machine that made the change tells the account itself, where a phone may have undone it since.
    if (account.isWanted && !channels.testFlag(ToFolder))
        m_database.run("UPDATE account_entries SET read_stamp = iif(?, ?, read_stamp), star_stamp = iif(?, ?, "
                       "star_stamp) WHERE item_id = ?",
                       marks.read.value != before.read.value, marks.read.stamp,
                       marks.starred.value != before.starred.value, marks.starred.stamp, id);
    const bool isOwn = channels == allChannels;
    if (account.isOwned)
        channels = NoChannel;
    if (marks.hasProgressOf(before))
        channels.setFlag(ToServer, false);
    runWithMarks(m_database,
                 "INSERT INTO item_state (" MARK_COLUMNS ", item_id, unsent, changed_at)"
                 " VALUES (" MARK_VALUES ", ?11, ?12, nullif(?13, 0)) ON CONFLICT DO UPDATE SET (" MARK_COLUMNS
                 ") = (" MARK_VALUES "), unsent = unsent | ?12, changed_at = nullif(?13, 0)",
                 marks, id, int(channels), secondOf(marks.progressStamp()));
    m_changes.unsent |= channels;
    m_changes.items.insert(id);
    if (marks.read.value != before.read.value)
        m_changes.staleCounts.insert(feed);
    // Beginning an episode moves it from one list to another, and a place from elsewhere moves the player.
    if (marks.read.value != before.read.value || marks.starred.value != before.starred.value ||
        (marks.position.value != before.position.value && (before.position.value == 0 || !isOwn)))
        m_changes.marks = true;
    // Another machine may have starred what is past the age limit here.
    if (marks.starred.value && !before.starred.value &&
        m_database.run("UPDATE items SET hidden = 0 WHERE id = ? AND hidden = 2", id) > 0)
        m_changes.itemLists.insert(feed);
    if (marks.queued != before.queued || marks.place != before.place) {
        m_database.run("DELETE FROM queue WHERE item_id = ?", id);
        if (marks.queued.value)
            m_database.run("INSERT INTO queue VALUES (?, ?)", id, marks.place.value);
        m_changes.queue = true;
    }
    return true;
}

bool MarkTable::isUnsent(ItemId id) const
{
    return m_database.query("SELECT 1 FROM item_state WHERE item_id = ? AND unsent = ?", id, int(allChannels)).next();
}

void MarkTable::weaken(ItemId id)
{
    change(id, [](Marks& marks) {
        for (Stamp* stamp : {&marks.read.stamp, &marks.starred.stamp, &marks.queued.stamp, &marks.place.stamp})
            *stamp = std::min(*stamp, weakestStamp);
    });
}

QList<ItemId> MarkTable::markedIn(FeedId feed) const
{
    return m_database.column<ItemId>("SELECT id FROM items JOIN item_state ON item_id = id WHERE feed_id = ?"
                                     " AND (read_stamp OR position_stamp OR star_stamp OR queue_stamp)",
                                     feed);
}

QMap<FeedId, QList<ItemId>> MarkTable::unsentToFolder(Channel channel) const
{
    // Spelled out, since SQLite uses a partial index only for the very term that defines it.
    return groupedByFeed(
        channel == ToFolder
            ? m_database.query("SELECT feed_id, id FROM item_state CROSS JOIN items ON item_id = id WHERE unsent & 2")
            : m_database.query("SELECT feed_id, id FROM item_state CROSS JOIN items ON item_id = id WHERE unsent & 4"));
}

void MarkTable::noteSentToFolder(Channels channels)
{
    if (channels.testFlag(ToFolderSnapshot))
        m_database.run("UPDATE item_state SET unsent = unsent & ~6 WHERE unsent & 4");
    else
        m_database.run("UPDATE item_state SET unsent = unsent & ~2 WHERE unsent & 2");
}

void MarkTable::park(FeedId feed, const SharedMarks& shared)
{
    runWithMarks(m_database,
                 "INSERT OR REPLACE INTO parked_marks (" MARK_COLUMNS
                 ", feed_id, guid_key, enclosure_key, title_key, shares_guid, outline, published)"
                 " VALUES (" MARK_VALUES ", ?11, ?12, ?13, ?14, ?15, ?16, ?17)",
                 shared.marks, feed, shared.keys.guid, shared.keys.enclosure, shared.keys.title, shared.sharesGuid,
                 shared.outline, shared.keys.published);
}

QList<SharedMarks> MarkTable::parked(FeedId feed) const
{
    QList<SharedMarks> found;
    Rows rows = m_database.query("SELECT " MARK_COLUMNS ", guid_key, enclosure_key, title_key, shares_guid, outline,"
                                 " published FROM parked_marks WHERE feed_id = ?",
                                 feed);
    while (rows.next()) {
        SharedMarks& shared = found.emplaceBack(SharedMarks{.marks = readMarks(rows)});
        rows.read(shared.keys.guid, shared.keys.enclosure, shared.keys.title, shared.sharesGuid, shared.outline,
                  shared.keys.published);
    }
    return found;
}

void MarkTable::unpark(FeedId feed, const ItemKeys& keys)
{
    m_database.run("DELETE FROM parked_marks WHERE (feed_id, guid_key, enclosure_key, title_key) = (?, ?, ?, ?)", feed,
                   keys.guid, keys.enclosure, keys.title);
}

QList<FeedId> MarkTable::waitingFeedsWithItemsAfter(ItemId id) const
{
    return m_database.column<FeedId>("SELECT feed FROM (SELECT DISTINCT +feed_id AS feed FROM items WHERE id > ?)"
                                     " WHERE EXISTS (SELECT 1 FROM parked_marks WHERE feed_id = feed)",
                                     id);
}

QList<FeedId> MarkTable::feedsWithParkedOutlines() const
{
    return m_database.column<FeedId>("SELECT DISTINCT feed_id FROM parked_marks WHERE outline != ''");
}

ItemId MarkTable::lastItem() const
{
    return m_database.column<ItemId>("SELECT ifnull(max(id), 0) FROM items").first();
}

} // namespace latchkey::library
