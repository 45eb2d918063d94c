#pragma once

#include "core/library/FeedName.h"
#include "core/library/tables/Table.h"

namespace latchkey::library {

/// One of the server's subscriptions, as it was when the server and the library last agreed on it.
struct AccountFeed {
    QString stream;
    /// Of its address there.
    FeedName name = 0;
    /// Zero for one that is left alone, because it is gated.
    FeedId feed = 0;
    QString title;
    QString label;

    bool operator==(const AccountFeed&) const = default;
};

/// One of its entries. Each mark has the server's value, and the stamp that the item's mark had when they agreed or
/// when it came through the sync folder.
struct AccountEntry {
    qint64 id = 0;
    /// Zero for one of a subscription that is left alone.
    ItemId item = 0;
    /// When the server first saw it, which tells it from another that is given the same id after a reset.
    qint64 crawled = 0;
    Stamped<bool> read;
    Stamped<bool> starred;
};

/// An item that is no entry's yet.
struct UnlinkedItem {
    ItemId id = 0;
    ItemKeys keys;
    QString link;
    QString title;
};

/// What is known of the reader account's server.
class AccountTable : public Table {
public:
    using Table::Table;

    void setTies(FeedId feed, AccountTies ties);
    QList<AccountFeed> feeds() const;
    void put(const AccountFeed& feed);
    /// With its entries.
    void remove(const AccountFeed& feed);

    /// In rising order.
    QList<qint64> entryIds() const;
    /// Those of feeds that are in the account and not gated, each with its item's marks and feed.
    void forEachEntry(const std::function<void(const AccountEntry&, const Marks&, FeedId)>& visit) const;
    void put(const AccountEntry& entry);
    /// So that they are fetched again.
    void forgetEntriesLeftAlone();
    QList<UnlinkedItem> unlinkedItems(FeedId feed) const;
    QList<FeedId> feedsWithUnlinkedItems() const;

    // For two that turn out to be one.
    void moveFeed(const FeedRecord& from, const FeedRecord& to);
    void moveItem(ItemId from, ItemId to);
    /// Every feed stays, and is fetched from here until the server has it again.
    void forgetServer();
};

} // namespace latchkey::library
