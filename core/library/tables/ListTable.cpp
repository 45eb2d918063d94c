#include "core/library/tables/ListTable.h"

#include "core/library/Database.h"
#include "core/library/tables/QueueTable.h"
#include "core/library/tables/SearchTable.h"

#define WITH_STATE "SELECT id FROM shown_items LEFT JOIN item_state ON item_id = id WHERE "
// Few items have a state, so these start from that table.
#define FROM_STATE "SELECT id FROM item_state CROSS JOIN shown_items ON item_id = id WHERE "
// Items are inserted last first, so that this keeps the publisher's order among those of one date.
#define NEWEST_FIRST " ORDER BY published DESC, id DESC LIMIT ?"

namespace latchkey::library {

QList<ItemId> ListTable::matching(const ItemFilter& filter, qint64 limit) const
{
    const bool isNarrowed = filter.only != ItemFilter::Only::All || filter.season != 0;
    QList<ItemId> ids = whole(filter, isNarrowed || filter.oldestFirst ? unlimited : limit);
    if (isNarrowed)
        ids.removeIf([&](ItemId id) { return !passes(id, filter); });
    if (filter.oldestFirst)
        std::reverse(ids.begin(), ids.end());
    return ids.mid(0, limit);
}

QList<ItemId> ListTable::whole(const ItemFilter& filter, qint64 limit) const
{
    switch (filter.kind) {
    case ItemFilter::Kind::Feed:
        return m_database.column<ItemId>("SELECT id FROM items WHERE feed_id = ? AND hidden = 0" NEWEST_FIRST,
                                         filter.feedId, limit);
    case ItemFilter::Kind::Folder:
        return m_database.column<ItemId>("SELECT id FROM shown_items WHERE feed_id IN (SELECT id FROM feeds WHERE "
                                         "instr(folder || char(10), ? || char(10)) = 1)" NEWEST_FIRST,
                                         filter.text, limit);
    case ItemFilter::Kind::Unread:
        return m_database.column<ItemId>(WITH_STATE "read IS NOT 1" NEWEST_FIRST, limit);
    case ItemFilter::Kind::Today:
        return m_database.column<ItemId>(
            "SELECT id FROM shown_items WHERE published >= ? AND published < ?" NEWEST_FIRST, filter.day.startOfDay(),
            filter.day.addDays(1).startOfDay(), limit);
    case ItemFilter::Kind::Inbox:
        return m_database.column<ItemId>(
            "SELECT id FROM inbox CROSS JOIN shown_items ON inbox.item_id = id LEFT JOIN item_state USING (item_id)"
            " WHERE read IS NOT 1 AND ifnull(position, 0) = 0 AND id NOT IN (SELECT item_id FROM queue)" NEWEST_FIRST,
            limit);
    case ItemFilter::Kind::Starred:
        return m_database.column<ItemId>(FROM_STATE "starred" NEWEST_FIRST, limit);
    case ItemFilter::Kind::Downloaded:
        return m_database.column<ItemId>(
                   "SELECT id FROM downloads CROSS JOIN shown_items ON item_id = id ORDER BY place") +
               m_database.column<ItemId>(
                   FROM_STATE "file != '' AND id NOT IN (SELECT item_id FROM downloads)" NEWEST_FIRST, limit);
    case ItemFilter::Kind::InProgress:
        return m_database.column<ItemId>(FROM_STATE "position > 0 AND NOT read" NEWEST_FIRST, limit);
    case ItemFilter::Kind::Queued:
        return QueueTable(m_database, m_changes).all();
    case ItemFilter::Kind::History:
        return m_database.column<ItemId>(
            "SELECT item_id FROM memories CROSS JOIN shown_items ON item_id = shown_items.id"
            " WHERE kind = 0 GROUP BY item_id ORDER BY max(time + seconds) DESC, max(stamp) DESC LIMIT ?",
            limit);
    case ItemFilter::Kind::Search:
        return SearchTable(m_database, m_changes).find(filter.text, limit);
    }
    return {};
}

bool ListTable::passes(ItemId id, const ItemFilter& filter) const
{
    using Only = ItemFilter::Only;
    return m_database
        .query("SELECT 1 FROM items LEFT JOIN item_state ON item_id = id WHERE id = ?1 AND (?2 = 0 OR season = ?2)"
               " AND NOT (?3 AND read IS 1) AND (NOT ?4 OR file != '') AND (NOT ?5 OR (position > 0 AND NOT read))",
               id, filter.season, filter.only == Only::Unread, filter.only == Only::Downloaded,
               filter.only == Only::InProgress)
        .next();
}

QList<int> ListTable::seasons(FeedId feed) const
{
    return m_database.column<int>(
        "SELECT DISTINCT season FROM items WHERE feed_id = ? AND season NOT NULL AND NOT hidden ORDER BY season", feed);
}

void ListTable::addToInbox(ItemId id)
{
    m_database.run("INSERT OR IGNORE INTO inbox VALUES (?)", id);
}

} // namespace latchkey::library
