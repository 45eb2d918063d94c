#pragma once

#include "core/sync/FeedIndex.h"
#include "core/sync/server/Action.h"

namespace latchkey::sync {

struct SortedActions {
    /// Oldest first.
    QHash<library::ItemId, QList<Action>> byItem;
    /// For each feed that lacks an episode, a digest of it and of what it lacks.
    QHash<qint64, FeedId> lacking;
    /// The address by which another app last called each feed.
    QHash<FeedId, QString> podcasts;
};

SortedActions sortActions(const library::Tables& tables, const QList<Action>& actions);

} // namespace latchkey::sync
