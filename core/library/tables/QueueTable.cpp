#include "core/library/tables/QueueTable.h"

#include "core/library/Database.h"

namespace latchkey::library {

QList<ItemId> QueueTable::all() const
{
    return m_database.column<ItemId>(
        "SELECT item_id FROM queue CROSS JOIN items ON item_id = items.id JOIN feeds ON feeds.id = feed_id"
        " WHERE hidden = 0 AND removed_at IS NULL ORDER BY place");
}

void QueueTable::append(ItemId id)
{
    m_database.run(
        "INSERT OR IGNORE INTO queue SELECT id, (SELECT ifnull(max(place), 0) + 1 FROM queue) FROM items WHERE id = ?",
        id);
    noteChange(id);
}

void QueueTable::place(ItemId id, qsizetype row)
{
    QList<ItemId> order = all();
    order.removeAll(id);
    order.insert(std::clamp<qsizetype>(row, 0, order.size()), id);
    for (qsizetype index = 0; index < order.size(); ++index)
        m_database.run("INSERT OR REPLACE INTO queue SELECT id, ? FROM items WHERE id = ?", qint64(index),
                       order[index]);
    noteChange(id);
}

void QueueTable::remove(ItemId id)
{
    if (m_database.run("DELETE FROM queue WHERE item_id = ?", id) > 0)
        noteChange(id);
}

void QueueTable::noteChange(ItemId id)
{
    m_changes.items.insert(id);
    m_changes.queue = true;
}

} // namespace latchkey::library
