#pragma once

#include "core/fediverse/Actors.h"
#include "core/fediverse/Opener.h"

namespace latchkey::fediverse {

/// A post as it is to be shown now.
struct ShownPost {
    library::PostRecord record;
    /// With the whole text in place of the teaser, if it has been opened.
    Post post;
    std::optional<library::FeedRecord> publisher;
    bool isGated = false;
    bool isUnlocked = false;
};

/// The home timeline and the followed outboxes, as one list that can be read offline.
class Timeline {
public:
    Timeline(library::Library& library, access::Credentials& credentials, http::Client& client, Account& account,
             Actors& actors, Opener& opener, const Clock& clock)
        : m_library(library), m_credentials(credentials), m_client(client), m_account(account), m_actors(actors),
          m_opener(opener), m_clock(clock)
    {}

    /// Newest first.
    Task<Result<QList<library::PostId>>> ids();
    ShownPost show(library::PostId id);

    // One source that fails does not stop the others; the first failure is returned.
    Task<Result<>> catchUp();
    /// Says whether any source had more.
    Task<Result<bool>> goBack();

    /// An item that the player can play, for a post's sound.
    Task<Result<library::ItemId>> episodeFor(library::PostId id);
    /// Looks for a membership at the host of a post that is from no known publisher, and gives the address to follow.
    Task<Result<QString>> findMembership(library::PostId id);

private:
    library::Library& m_library;
    access::Credentials& m_credentials;
    http::Client& m_client;
    Account& m_account;
    Actors& m_actors;
    Opener& m_opener;
    const Clock& m_clock;
};

} // namespace latchkey::fediverse
