#pragma once

#include "core/library/tables/Table.h"

#include <functional>

namespace latchkey::library {

/// An item's marks, with what another library knows the item by.
struct SharedMarks {
    ItemKeys keys;
    /// Another item of the feed has the same guid.
    bool sharesGuid = false;
    Marks marks;
    /// Enough to show the item after it has left its feed, as JSON. Empty unless the listener has kept or begun it.
    QByteArray outline;
};

/// Items' marks with their stamps. Every change of a mark goes through `change`.
class MarkTable : public Table {
public:
    using Table::Table;

    Marks of(ItemId id) const;
    /// Says whether that changed anything, which `channels` are then owed.
    bool change(ItemId id, const std::function<void(Marks&)>& edit, Channels channels = allChannels);
    /// Whether its last change has gone nowhere yet.
    bool isUnsent(ItemId id) const;
    /// Lets what the listener did on another machine overrule the marks that the item has.
    void weaken(ItemId id);

    QList<ItemId> markedIn(FeedId feed) const;
    QMap<FeedId, QList<ItemId>> unsentToFolder(Channel channel) const;
    void noteSentToFolder(Channels channels);

    /// Marks wait here until their item is in the library. This replaces those with the same keys.
    void park(FeedId feed, const SharedMarks& shared);
    QList<SharedMarks> parked(FeedId feed) const;
    void unpark(FeedId feed, const ItemKeys& keys);
    /// The feeds with parked marks that have an item with a higher id.
    QList<FeedId> waitingFeedsWithItemsAfter(ItemId id) const;
    ItemId lastItem() const;
    QList<FeedId> feedsWithParkedOutlines() const;
};

} // namespace latchkey::library
