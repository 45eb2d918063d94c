#pragma once

#include "core/library/tables/Table.h"

namespace latchkey::library {

class QueueTable : public Table {
public:
    using Table::Table;

    QList<ItemId> all() const;
    /// An item that is in the queue keeps its place.
    void append(ItemId id);
    /// Adds the item at this row, or moves it there.
    void place(ItemId id, qsizetype row);
    void remove(ItemId id);

private:
    double endPlace() const;
    void putAt(ItemId id, double place);
};

} // namespace latchkey::library
