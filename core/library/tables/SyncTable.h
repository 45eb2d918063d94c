#pragma once

#include "core/library/FeedName.h"
#include "core/library/tables/Table.h"

namespace latchkey::library {

/// An item with an enclosure, as a sync server may name it.
struct Episode {
    ItemId id = 0;
    FeedId feed = 0;
    ItemKeys keys;
    QString guid;
    /// That of the public feed, where there is one.
    feed::Enclosure enclosure;
    /// The longer of what the feed says and what was measured.
    double duration = 0;
};

/// What is remembered of an episode's actions on the server, which may itself keep only one.
struct Heard {
    /// The timestamp of the latest, in seconds.
    qint64 time = 0;
    /// If the latest says what the marks said, the second of their stamp then. Otherwise -1.
    qint64 agreed = -1;
    /// The longest duration that another app has given.
    qint64 total = 0;
    /// If the latest is a Latchkey's, the name by which it calls the feed.
    FeedName podcast = 0;

    bool operator==(const Heard&) const = default;
};

struct SubscriptionChange {
    QString url;
    bool added = false;
    QDateTime time;
};

/// What a sync server knows of each episode.
class SyncTable : public Table {
public:
    using Table::Table;

    QList<Episode> episodesOf(FeedId feed) const;
    /// The feed that has an enclosure with each of these keys, where one has.
    QHash<qint64, FeedId> feedsWithEnclosures(const QSet<qint64>& keys) const;
    /// Those of feeds with a public address whose progress may be news to the server.
    QList<Episode> unsent() const;
    void setUnsent(ItemId id, bool isUnsent);
    /// The guids that several items of the library have.
    QList<qint64> repeatedGuidKeys() const;

    Heard heard(ItemId id) const;
    void setHeard(ItemId id, const Heard& heard);

    /// What version 0.1.0 had not sent yet. It is forgotten here.
    QList<SubscriptionChange> takeOldSubscriptionChanges();
    /// For a new server, which has had no progress.
    void startOver();
};

} // namespace latchkey::library
