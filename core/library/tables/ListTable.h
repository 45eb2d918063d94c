#pragma once

#include "core/library/tables/Table.h"

namespace latchkey::library {

constexpr qint64 unlimited = -1;

/// Which items make up each list.
class ListTable : public Table {
public:
    using Table::Table;

    /// Newest first, but the queue in its own order, and unfinished downloads before finished ones.
    QList<ItemId> matching(const ItemFilter& filter, qint64 limit = unlimited) const;
    QList<int> seasons(FeedId feed) const;
    /// It shows there until it is begun, queued or marked as played.
    void addToInbox(ItemId id);

private:
    QList<ItemId> whole(const ItemFilter& filter, qint64 limit) const;
    bool passes(ItemId id, const ItemFilter& filter) const;
};

} // namespace latchkey::library
