#pragma once

#include "core/base/Result.h"
#include "core/library/Library.h"
#include "core/library/Tables.h"
#include "core/refresh/FeedLoader.h"

namespace latchkey::refresh {

// These run inside a transaction. Each updates `record` and stores it.

/// The feed with this address key, which is blank if it is new. One whose removal could still be undone comes back.
library::FeedRecord makeFeed(library::Tables& tables, qint64 addressKey);

/// Stores a successful fetch, and returns how many items are new. Items that left the feed stay.
int storeFeed(library::Tables& tables, library::FeedRecord& record, const PreparedFeed& prepared, const QDateTime& now);

void storeFailure(library::Tables& tables, library::FeedRecord& record, const Error& error, const QDateTime& now);

/// Gives `record` the login that the keychain holds as `entry`. The caller stores the record.
void connectFeed(library::Tables& tables, library::FeedRecord& record, const QString& entry,
                 const access::Credential& credential);

/// A feed moves only to an address that is as safe and as public.
bool mayMove(const library::FeedRecord& record, const QUrl& target);
/// Changes `record` alone, and not even that if another subscription has the address.
bool moveFeed(const library::Tables& tables, library::FeedRecord& record, const QString& address);

/// Shows on the feed a throttle or a device limit that something other than a refresh ran into.
void noteRefusal(library::Library& library, library::FeedId feed, const Error& error, const QDateTime& now);

/// For a member whose feed came with a refusal.
Error lapsedError();

/// The access state of a subscription that has no login.
library::Access accessWithoutLogin(const library::FeedRecord& record);

/// What a feed is looked up by. It is salted, so that it tells nothing of a secret address.
qint64 addressKey(const QString& installationId, const Secret& address);

/// Its items come from the reader account. Its own file is read once, since Miniflux does not show what is a podcast.
bool isLeftToAccount(const library::FeedRecord& feed);

} // namespace latchkey::refresh
