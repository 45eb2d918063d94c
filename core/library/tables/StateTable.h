#pragma once

#include "core/library/tables/Table.h"

namespace latchkey::library {

/// What the listener did. It is kept apart from the items, so that no refresh can touch it.
class StateTable : public Table {
public:
    using Table::Table;

    /// Returns those that were not so already.
    QList<ItemId> setRead(const QList<ItemId>& ids, bool read);
    void setStarred(ItemId id, bool starred);
    void setPosition(ItemId id, double seconds);
    /// Adds another library's marks, and takes its position if that is the later one.
    void merge(ItemId id, const ItemState& other);
    void setMeasuredDuration(ItemId id, double seconds);
    void setFile(ItemId id, const QString& file);

    /// Zero if there is none.
    ItemId firstUnread(const QList<ItemId>& ids) const;
    QStringList files(FeedId feed) const;
};

} // namespace latchkey::library
