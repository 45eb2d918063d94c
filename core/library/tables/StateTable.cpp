#include "core/library/tables/StateTable.h"

#include "core/library/Database.h"
#include "core/library/tables/MarkTable.h"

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
    const auto edit = [read, time = now()](Marks& marks) {
        if (marks.read.value != read)
            marks.read = {read, stampAfter(marks.progressStamp(), time)};
    };
    QList<ItemId> changed;
    for (const ItemId id : ids) {
        if (MarkTable(m_database, m_changes).change(id, edit))
            changed.append(id);
    }
    return changed;
}

void StateTable::setStarred(ItemId id, bool starred)
{
    MarkTable(m_database, m_changes).change(id, [&](Marks& marks) { marks.starred.change(starred, now()); });
}

void StateTable::setPosition(ItemId id, double seconds)
{
    MarkTable table(m_database, m_changes);
    table.change(id, [&](Marks& marks) {
        // A whole second for each of a fast player's positions would run ahead of the clock.
        const Stamp last = marks.progressStamp();
        marks.position = {seconds, table.isUnsent(id) ? std::max(now(), last + 1) : stampAfter(last, now())};
        // Listening also overrules a mark that another machine set earlier.
        marks.read.stamp = marks.position.stamp;
    });
}

void StateTable::merge(ItemId id, const ItemState& other)
{
    if (!other.read && !other.starred && other.position == 0)
        return;
    const Stamp theirs = other.changedAt.isValid() ? other.changedAt.toMSecsSinceEpoch() : weakestStamp;
    MarkTable(m_database, m_changes).change(id, [&](Marks& marks) {
        const Stamp ours = marks.progressStamp();
        const Stamp stamp = std::max(theirs, ours + 1);
        if (other.starred && !marks.starred.value)
            marks.starred = {true, marks.starred.stamp + 1};
        if (other.position != marks.position.value && (ours == 0 || secondOf(theirs) > secondOf(ours)))
            marks.position = {other.position, stamp};
        if (other.read && !marks.read.value && secondOf(theirs) >= secondOf(ours))
            marks.read = {true, stamp + 1};
    });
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
