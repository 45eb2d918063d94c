#pragma once

#include "core/library/Tables.h"
#include "core/sync/Report.h"

namespace latchkey::sync {

using library::FeedId;
using library::FeedName;

/// Finds feeds by their names, removed ones too.
class FeedIndex {
public:
    explicit FeedIndex(const library::Tables& tables);

    /// One that is in the library, failing that a removed one, and failing that zero.
    FeedId find(const QList<FeedName>& names) const;
    FeedId find(const QString& address) const { return find(QList{library::feedNameOf(address)}); }
    bool isPresent(FeedId id) const { return m_present.contains(id); }
    QList<FeedId> all() const;
    /// Differs when a feed of the library has gained a name.
    qint64 fingerprint() const;

    void add(FeedId id, const QList<FeedName>& names, bool isPresent);

private:
    QMultiMap<FeedName, FeedId> m_ids;
    QSet<FeedId> m_present;
};

/// To be run before merging. A feed that was added again takes over from its removed self, and so does one whose
/// duplicate was removed.
void reuniteFeeds(library::Tables& tables);

/// Follows another device's removal, unless that would delete a login which `mayEndLogin` does not cover.
void removeFeed(library::Tables& tables, const library::FeedRecord& feed, bool mayEndLogin, Report& report);

} // namespace latchkey::sync
