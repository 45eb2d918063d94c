#pragma once

#include "core/library/Library.h"

namespace latchkey::sync {

/// What is remembered of the server from one run to the next. Times are the server's, in seconds.
struct ServerState {
    /// It keeps subscriptions by device and pages its actions, as gpodder.net does. Unknown before it has said.
    std::optional<bool> isByDevice;
    /// Those whose subscriptions have been joined with ours.
    QStringList devices;

    /// Zero before the first run.
    qint64 subscriptionsAt = 0;
    /// What it listed then. Names, since a phone may have uploaded a personal address.
    QSet<library::FeedName> listed;

    qint64 actionsAt = 0;
    /// When all actions were last read, how many they were, and for which feeds.
    qint64 historyAt = 0;
    qint64 historySize = 0;
    qint64 historyFeeds = 0;
    /// Seconds with more actions than a page holds, which have been read show by show.
    QSet<qint64> crowdedSeconds;
    /// For each feed that was fetched for the sake of unknown episodes, a digest of it and of those.
    QSet<qint64> soughtEpisodes;

    static ServerState load(library::Library& library);
    Task<Result<>> save(library::Library& library) const;
    static void forget(library::Tables& tables);
};

} // namespace latchkey::sync
