#pragma once

#include "core/library/FeedName.h"
#include "core/library/tables/Table.h"

#include <QMultiMap>

namespace latchkey::library {

/// Each feed's names, and the listener's choices for it with their stamps. Both outlive the feed, so that its removal
/// can be told to others.
class FeedFieldTable : public Table {
public:
    using Table::Table;

    FeedFields of(FeedId id) const;
    void put(FeedId id, const QString& field, const Stamped<QJsonValue>& stamped, Channels unsent);
    /// Raises the stamp of a field whose value stays, which is no news to a server.
    void restamp(FeedId id, const QString& field, Stamp stamp, Channels unsent);
    /// A change that the listener has made.
    void note(FeedId id, const QString& field, const QJsonValue& value);
    /// To be called before the feed's row is stored.
    void noteChanges(const FeedRecord& feed);
    void noteSubscribed(FeedId id, bool isSubscribed);
    /// Gives a name and fields to the feeds that lack them, as those of an older library do.
    void fillIn();

    /// The feeds of which `channel` lacks this field, or any field if none is named.
    QList<FeedId> unsent(Channel channel, const QString& field = {}) const;
    void noteSent(Channels channels);
    /// Unless `subscribed` has changed since it had this stamp.
    void noteSentToServer(FeedId id, Stamp stamp);

    QMultiMap<FeedName, FeedId> names() const;
    QList<FeedName> namesOf(FeedId id) const;
    /// Zero if there is none.
    FeedId presentFeedNamed(FeedName name) const;
    /// The personal feeds that have no name, or a new login.
    QList<FeedId> toBeNamed() const;
    void addName(FeedId id, FeedName name);
    /// For a feed that was removed elsewhere and never was here.
    FeedId vacantId() const;
    void forget(FeedId id);

private:
    /// Empty for a feed that has not been stored yet, or that is no subscription.
    std::optional<FeedRecord> storedChoices(FeedId id) const;
};

} // namespace latchkey::library
