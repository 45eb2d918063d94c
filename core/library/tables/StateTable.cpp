#include "core/library/tables/StateTable.h"

#include "core/library/Database.h"

namespace latchkey::library {

namespace {

/// An item has no row of state until the listener touches it.
void ensureState(Database& database, Changes& changes, ItemId id)
{
    database.run("INSERT OR IGNORE INTO item_state (item_id) SELECT id FROM items WHERE id = ?", id);
    changes.items.insert(id);
}

} // namespace

QList<ItemId> StateTable::setRead(const QList<ItemId>& ids, bool read)
{
    QList<ItemId> changed;
    for (const ItemId id : ids) {
        ensureState(m_database, m_changes, id);
        if (m_database.run("UPDATE item_state SET read = ?1, changed_at = ?3, unsent = unsent + 1 WHERE item_id = ?2 "
                           "AND read != ?1",
                           read, id, m_changes.time) == 0)
            continue;
        changed.append(id);
        m_changes.staleCounts.insert(m_database.column<FeedId>("SELECT feed_id FROM items WHERE id = ?", id).first());
    }
    m_changes.marks = true;
    return changed;
}

void StateTable::setStarred(ItemId id, bool starred)
{
    ensureState(m_database, m_changes, id);
    m_database.run("UPDATE item_state SET starred = ? WHERE item_id = ?", starred, id);
    m_changes.marks = true;
}

void StateTable::setPosition(ItemId id, double seconds)
{
    ensureState(m_database, m_changes, id);
    // Beginning an episode moves it from one list to another.
    if (m_database.query("SELECT 1 FROM item_state WHERE item_id = ? AND position = 0", id).next())
        m_changes.marks = true;
    m_database.run("UPDATE item_state SET position = ?, changed_at = ?, unsent = unsent + 1 WHERE item_id = ?", seconds,
                   m_changes.time, id);
}

void StateTable::merge(ItemId id, const ItemState& other)
{
    if (!other.read && !other.starred && other.position == 0)
        return;
    m_database.run("INSERT INTO item_state (item_id, read, starred, position, changed_at, unsent) VALUES (?1, ?2, ?3, "
                   "?4, ?5, 1) ON CONFLICT DO UPDATE SET"
                   " starred = starred OR ?3, read = iif(changed_at > ?5, read, read OR ?2), position = iif(changed_at "
                   ">= ?5, position, ?4),"
                   " changed_at = max(ifnull(changed_at, ?5), ifnull(?5, changed_at))",
                   id, other.read, other.starred, other.position, other.changedAt);
    m_changes.marks = true;
}

void StateTable::setMeasuredDuration(ItemId id, double seconds)
{
    ensureState(m_database, m_changes, id);
    m_database.run("UPDATE item_state SET measured_duration = ? WHERE item_id = ?", seconds, id);
}

void StateTable::setFile(ItemId id, const QString& file)
{
    ensureState(m_database, m_changes, id);
    m_database.run("UPDATE item_state SET file = ?, was_fetched = 1 WHERE item_id = ?", file, id);
    m_changes.marks = true;
}

ItemId StateTable::firstUnread(const QList<ItemId>& ids) const
{
    const auto found = std::find_if(ids.begin(), ids.end(), [this](ItemId id) {
        return !m_database.query("SELECT 1 FROM item_state WHERE item_id = ? AND read", id).next();
    });
    return found == ids.end() ? 0 : *found;
}

QStringList StateTable::files(FeedId feed) const
{
    return m_database.column<QString>(
        "SELECT file FROM items JOIN item_state ON item_id = id WHERE feed_id = ? AND file != ''", feed);
}

} // namespace latchkey::library
