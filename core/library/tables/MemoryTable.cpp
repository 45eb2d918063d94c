#include "core/library/tables/MemoryTable.h"

#include "core/base/Json.h"
#include "core/library/Database.h"

#include <QRandomGenerator>

namespace latchkey::library {

namespace {

QList<Memory> readMemories(Rows rows)
{
    QList<Memory> found;
    while (rows.next()) {
        Memory& memory = found.emplaceBack();
        rows.read(memory.id);
        memory.kind = Memory::Kind(rows.value<int>());
        rows.read(memory.stamp, memory.isRemoved, memory.keys.guid, memory.keys.enclosure, memory.keys.title,
                  memory.time, memory.position, memory.seconds, memory.savedBySpeed, memory.savedBySkipping,
                  memory.show, memory.title, memory.link, memory.note, memory.passage, memory.item);
    }
    return found;
}

/// An item is the same if two of its three keys are.
std::array<size_t, 3> pairsOf(const ItemKeys& keys)
{
    return {qHashMulti(1, keys.guid, keys.title), qHashMulti(2, keys.enclosure, keys.title),
            keys.guid != 0 && keys.enclosure != 0 ? qHashMulti(3, keys.guid, keys.enclosure) : size_t(keys.title)};
}

} // namespace

Memory MemoryTable::draft(Memory::Kind kind, ItemId item) const
{
    Rows rows = m_database.query("SELECT guid_key, enclosure_key, title_key, feeds.title, items.title,"
                                 " iif(credential = '' AND NOT secret_address, items.link, '')"
                                 " FROM items JOIN feeds ON feeds.id = feed_id WHERE items.id = ?",
                                 item);
    if (!rows.next())
        return {};
    // It has to be exact as a number of JSON or QML.
    Memory memory{.id = QRandomGenerator::global()->bounded(qint64(1), qint64(1) << 52), .kind = kind, .item = item};
    rows.read(memory.keys.guid, memory.keys.enclosure, memory.keys.title, memory.show, memory.title, memory.link);
    return memory;
}

std::optional<Memory> MemoryTable::find(qint64 id) const
{
    const QList<Memory> found = readMemories(m_database.query("SELECT * FROM memories WHERE id = ?", id));
    return found.isEmpty() ? std::nullopt : std::optional(found.first());
}

QList<Memory> MemoryTable::bookmarks() const
{
    return readMemories(
        m_database.query("SELECT * FROM memories WHERE kind = 1 AND NOT removed ORDER BY time DESC, position DESC"));
}

bool MemoryTable::hasBookmarks() const
{
    return m_database.query("SELECT 1 FROM memories WHERE kind = 1 AND NOT removed").next();
}

QDateTime MemoryTable::lastSitting(ItemId item) const
{
    return m_database.column<QDateTime>("SELECT max(time) FROM memories WHERE item_id = ? AND kind = 0", item).first();
}

QList<ListeningTotal> MemoryTable::totals() const
{
    QList<ListeningTotal> found;
    Rows rows = m_database.query("SELECT date(time, 'unixepoch', 'localtime', 'start of month'), show, sum(seconds),"
                                 " sum(saved_by_speed), sum(saved_by_skipping) FROM memories"
                                 " WHERE kind = 0 AND time NOT NULL GROUP BY 1, 2 ORDER BY 1");
    while (rows.next()) {
        ListeningTotal& total =
            found.emplaceBack(ListeningTotal{QDate::fromString(rows.value<QString>(), Qt::ISODate)});
        rows.read(total.show, total.seconds, total.savedBySpeed, total.savedBySkipping);
    }
    return found;
}

void MemoryTable::put(Memory memory)
{
    if (memory.id == 0)
        return;
    memory.stamp = std::max(now(), find(memory.id).value_or(Memory()).stamp + 1);
    store(memory, folderChannels);
}

void MemoryTable::remove(qint64 id)
{
    if (const auto memory = find(id))
        put({.id = id, .kind = memory->kind, .isRemoved = true});
}

void MemoryTable::removeSittings()
{
    for (const qint64 id : m_database.column<qint64>("SELECT id FROM memories WHERE kind = 0 AND NOT removed"))
        remove(id);
}

bool MemoryTable::merge(const Memory& theirs, Channels unsent)
{
    const auto standing = [](const Memory& each) { return std::pair(each.stamp, json::compact(each.toJson())); };
    const auto ours = find(theirs.id);
    if (ours && standing(*ours) >= standing(theirs))
        return false;
    store(theirs, unsent);
    return true;
}

void MemoryTable::attach(ItemId first)
{
    QMultiHash<size_t, qint64> waiting;
    const auto readKeys = [](Rows& rows) {
        ItemKeys keys;
        rows.read(keys.guid, keys.enclosure, keys.title);
        return pairsOf(keys);
    };
    for (Rows rows = m_database.query("SELECT id, guid_key, enclosure_key, title_key FROM memories"
                                      " WHERE item_id IS NULL AND NOT removed");
         rows.next();) {
        const auto id = rows.value<qint64>();
        for (const size_t pair : readKeys(rows))
            waiting.insert(pair, id);
    }
    if (waiting.isEmpty())
        return;
    for (Rows rows = m_database.query("SELECT id, guid_key, enclosure_key, title_key FROM items WHERE id >= ?", first);
         rows.next();) {
        const auto item = rows.value<ItemId>();
        for (const size_t pair : readKeys(rows)) {
            for (const qint64 id : waiting.values(pair)) {
                m_database.run("UPDATE memories SET item_id = ? WHERE id = ?", item, id);
                m_changes.memories = true;
            }
        }
    }
}

QList<Memory> MemoryTable::unsent(Channel channel) const
{
    return readMemories(m_database.query("SELECT * FROM memories WHERE ?1 = 0 OR unsent & ?1", int(channel)));
}

void MemoryTable::noteSent(Channels channels)
{
    m_database.run("UPDATE memories SET unsent = unsent & ~?1 WHERE unsent & ?1", int(channels));
}

void MemoryTable::store(const Memory& memory, Channels unsent)
{
    m_database.run("INSERT OR REPLACE INTO memories VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?,"
                   " (SELECT id FROM items WHERE id = ?), ?)",
                   memory.id, int(memory.kind), memory.stamp, memory.isRemoved, memory.keys.guid, memory.keys.enclosure,
                   memory.keys.title, memory.time, memory.position, memory.seconds, memory.savedBySpeed,
                   memory.savedBySkipping, memory.show, memory.title, memory.link, memory.note, memory.passage,
                   memory.item, int(unsent));
    m_changes.memories = true;
    m_changes.unsent |= unsent;
}

} // namespace latchkey::library
