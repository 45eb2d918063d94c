#pragma once

#include "core/library/tables/Table.h"

#include <QCollator>

namespace latchkey::library {

/// The order in which people expect names.
QCollator nameCollator();

/// Subscriptions. Those whose removal can still be undone are left out unless a function says otherwise.
class FeedTable : public Table {
public:
    using Table::Table;

    bool any() const;
    bool isPresent(FeedId id) const;
    QList<FeedId> ids() const;
    /// By title.
    QList<FeedRecord> all() const;
    /// The same, at a fraction of the cost. `now` serves to tell the stale ones.
    QList<FeedSummary> summaries(const QDateTime& now) const;
    /// Those with an episode among their newest items.
    QList<FeedId> podcasts() const;
    std::optional<FeedRecord> find(FeedId id) const;
    QList<FeedRecord> withLogin() const;
    /// The names of their keychain entries, by feed. Removed ones too.
    QMap<FeedId, QString> loginEntries() const;
    QList<FeedRecord> withMembership() const;
    QList<FeedRecord> withPreferences() const;
    /// Those with a login to this publisher.
    QList<FeedRecord> ofPublisher(const QString& publisher) const;
    /// Removed ones too. Zero if there is none.
    FeedId withAddressKey(qint64 key) const;
    QList<FeedId> withPodcastGuid(const QString& guid) const;

    void countFailure(FeedId id);
    FeedId insert(qint64 addressKey);
    /// Stores everything but the unread count and the date of the newest item.
    void update(const FeedRecord& feed);

    /// Each with a line for each level.
    QStringList folders() const;
    void setFolder(FeedId id, const QStringList& folder);
    /// The unread count is stored, since the sidebar shows hundreds at once.
    void recount(FeedId id);
    /// An invalid time undoes the removal.
    void setRemoved(FeedId id, const QDateTime& time);
    QList<FeedId> removedBefore(const QDateTime& time) const;
    /// Deletes a feed with its items, and marks its keychain entries as stale and its login for revoking.
    void purge(FeedId id);
};

} // namespace latchkey::library
