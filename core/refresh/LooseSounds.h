#pragma once

#include "core/access/Credentials.h"

namespace latchkey::refresh {

// The player plays items. These make one of a sound that is no feed's episode.

/// It only holds such items, and is no subscription. `name` tells it from others of its kind.
library::FeedId holderOfSounds(library::Tables& tables, const QString& name, const library::FeedRecord& model);
/// Finds the item again by its guid or its link, or else adds it as one that is not new.
library::ItemId placeSound(library::Tables& tables, library::FeedId feed,
                           const secrets::Cleared<library::IncomingItem>& sound, bool isFromLogin);

/// For a sound that is embedded in an item or attached to it. One that needs the login becomes an episode of that feed.
Task<Result<library::ItemId>> episodeForSound(library::Library& library, access::Credentials& credentials,
                                              library::ItemId item, feed::Attachment sound);

/// The same for a feed's trailer or live stream.
Task<Result<library::ItemId>> episodeForFeed(library::Library& library, access::Credentials& credentials,
                                             library::FeedId feed, feed::Item media);

/// For an address from another program: the episode that has it, or else an item for that file or public stream.
Task<Result<library::ItemId>> episodeForAddress(library::Library& library, Secret address, QDateTime now);

} // namespace latchkey::refresh
