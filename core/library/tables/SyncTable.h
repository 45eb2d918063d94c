#pragma once

#include "core/library/tables/Table.h"

namespace latchkey::library {

/// What a sync server has not had yet.
class SyncTable : public Table {
public:
    using Table::Table;

    QList<SubscriptionChange> subscriptionChanges() const;
    void noteSubscription(const QString& url, bool added);
    /// Forgets the change, unless it has since been reversed.
    void settleSubscription(const QString& url, std::optional<bool> ifAdded);

    QList<Progress> unsentProgress(int limit) const;
    void markSent(const Progress& progress);
    /// False if it is older than what the library has, or the same.
    bool takeProgress(FeedId feed, const Progress& progress);

    /// For a new server, which has had nothing.
    void startOver();
};

} // namespace latchkey::library
