#include "core/library/tables/QueueTable.h"

#include "core/library/Database.h"
#include "core/library/tables/MarkTable.h"

namespace latchkey::library {

QList<ItemId> QueueTable::all() const
{
    // Two machines may have given out the same place, and must agree on the order all the same.
    return m_database.column<ItemId>(
        "SELECT item_id FROM queue CROSS JOIN items ON item_id = items.id JOIN feeds ON feeds.id = feed_id"
        " WHERE hidden = 0 AND removed_at IS NULL ORDER BY place, title_key");
}

void QueueTable::append(ItemId id)
{
    if (!MarkTable(m_database, m_changes).of(id).queued.value)
        putAt(id, endPlace());
}

void QueueTable::place(ItemId id, qsizetype row)
{
    QList<ItemId> order = all();
    order.removeAll(id);
    row = std::clamp<qsizetype>(row, 0, order.size());
    if (row == order.size()) {
        putAt(id, endPlace());
        return;
    }
    // Only the item that moves gets a new place, so that moves on two machines both count.
    const MarkTable marks(m_database, m_changes);
    const double after = marks.of(order[row]).place.value;
    const double before = row > 0 ? marks.of(order[row - 1]).place.value : after - 2;
    if (const double between = (before + after) / 2; before < between && between < after) {
        putAt(id, between);
        return;
    }
    order.insert(row, id);
    for (qsizetype index = 0; index < order.size(); ++index)
        putAt(order[index], double(index));
}

void QueueTable::remove(ItemId id)
{
    MarkTable(m_database, m_changes).change(id, [this](Marks& marks) { marks.queued.change(false, now()); });
}

double QueueTable::endPlace() const
{
    // By the time, so that what two machines add stands in the order in which it was added.
    return std::max(double(now()) / 1000,
                    m_database.column<double>("SELECT ifnull(max(place), 0) + 1 FROM queue").first());
}

void QueueTable::putAt(ItemId id, double place)
{
    MarkTable(m_database, m_changes).change(id, [&](Marks& marks) {
        marks.queued.change(true, now());
        marks.place.change(place, now());
    });
}

} // namespace latchkey::library
