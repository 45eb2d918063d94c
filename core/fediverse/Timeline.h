#pragma once

#include "core/access/Credentials.h"
#include "core/fediverse/Actors.h"
#include "core/fediverse/HomeTimeline.h"
#include "core/fediverse/Publishers.h"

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
    Timeline(library::Library& library, access::Credentials& credentials, http::Client& client, HomeTimeline& home,
             Actors& actors, Publishers& publishers, const Clock& clock)
        : m_library(library), m_credentials(credentials), m_client(client), m_home(home), m_actors(actors),
          m_publishers(publishers), m_clock(clock)
    {}

    /// Newest first.
    Task<Result<QList<library::PostId>>> ids();
    /// `context` is where it is shown, as filters name that.
    ShownPost show(library::PostId id, const QString& context = QStringLiteral("home"));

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
    HomeTimeline& m_home;
    Actors& m_actors;
    Publishers& m_publishers;
    const Clock& m_clock;
};

} // namespace latchkey::fediverse
