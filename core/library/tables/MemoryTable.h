#pragma once

#include "core/library/Memory.h"
#include "core/library/tables/Table.h"

namespace latchkey::library {

/// The listening history, and bookmarks.
class MemoryTable : public Table {
public:
    using Table::Table;

    /// A new one for the item, which is not stored yet. Its id is zero if there is no such item.
    Memory draft(Memory::Kind kind, ItemId item) const;
    std::optional<Memory> find(qint64 id) const;
    /// The newest first.
    QList<Memory> bookmarks() const;
    bool hasBookmarks() const;
    QDateTime lastSitting(ItemId item) const;
    /// By the local calendar, the oldest first.
    QList<ListeningTotal> totals() const;

    /// A change that the listener has made.
    void put(Memory memory);
    void remove(qint64 id);
    void removeSittings();

    /// Takes it if its stamp is the later one, and says so. `attach` has to follow.
    bool merge(const Memory& theirs, Channels unsent);
    /// Finds the items of those that have none, among the items from this one on.
    void attach(ItemId first = 0);
    /// Removed ones too. For `NoChannel`, all that there are.
    QList<Memory> unsent(Channel channel) const;
    void noteSent(Channels channels);

private:
    void store(const Memory& memory, Channels unsent);
};

} // namespace latchkey::library
