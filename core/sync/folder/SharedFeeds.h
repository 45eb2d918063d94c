#pragma once

#include "core/sync/folder/Contents.h"
#include "core/sync/folder/SharedLogins.h"

namespace latchkey::sync {

/// What merging a file leaves to be done outside the transaction.
struct Merged {
    Report report;
    QSet<FeedId> toRefresh;
    QList<LoginOffer> logins;
};

/// Without its items or its login.
SharedFeed shareFeed(const library::Tables& tables, FeedId id);

/// Merges the text of one file into the library.
Merged takeFeeds(library::Tables& tables, const QByteArray& text, bool takesLogins);

} // namespace latchkey::sync
