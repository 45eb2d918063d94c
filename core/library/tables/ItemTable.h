#pragma once

#include "core/library/tables/Table.h"

#include <functional>

namespace latchkey::library {

/// What publishers wrote.
class ItemTable : public Table {
public:
    using Table::Table;

    std::optional<ItemRecord> find(ItemId id) const;
    std::optional<ItemRecord> findWithText(ItemId id) const;
    QList<KnownItem> known(FeedId feed) const;
    /// Its title, link and enclosure, even if it is hidden. The enclosure is there, but may be empty.
    feed::Item outline(ItemId id) const;
    QString newestLink(FeedId feed) const;
    /// The addresses that a login has replaced.
    QList<std::pair<ItemId, QString>> publicEnclosures(FeedId feed) const;
    /// The item whose link or id is one of these. Zero if there is none.
    ItemId withAddress(FeedId feed, const std::pair<QString, QString>& addresses) const;

    /// It reads every item. Zero if there is none.
    ItemId withEnclosure(qint64 key, const QString& address) const;
    /// Hidden ones too, newest first. Only those that the listener has kept or begun come with their text.
    void forEachStored(FeedId feed, const std::function<void(const StoredItem&)>& visit) const;
    /// An item without a date, or with one in the future, is dated `now`.
    ItemId insert(FeedId feed, const secrets::Cleared<IncomingItem>& incoming, bool fromLogin, const QDateTime& now);
    void update(ItemId id, const secrets::Cleared<IncomingItem>& incoming, bool fromLogin);
    void storeUnlocked(ItemId id, FeedId feed, const secrets::Cleared<IncomingItem>& full);
    void moveToFeed(ItemId id, FeedId feed);
    void remove(ItemId id);
    /// From the feeds that only hold sounds, unless it is starred or downloaded.
    void removeHeld(const QString& guid);
    /// Hides the read articles that are not kept in some way, and forgets their text. Returns how many.
    qsizetype expire(const QDateTime& publishedBefore, const QDateTime& readBefore);
    /// To be called after inserting or updating a feed's items.
    void finishStoring(FeedId feed);

    /// Hides what only a login brought, unless it is downloaded, and goes back to the public enclosures.
    void hidePrivate(FeedId feed);
    void showPrivate(FeedId feed);
    /// For a feed that turns out to be private itself.
    void forgetPublicEnclosures(FeedId feed);
};

} // namespace latchkey::library
