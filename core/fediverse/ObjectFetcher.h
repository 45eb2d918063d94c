#pragma once

#include "core/access/Credentials.h"
#include "core/access/membership/Sessions.h"
#include "core/fediverse/Post.h"

namespace latchkey::fediverse {

/// What a fetch of a post's object gave.
struct Answer {
    enum class Kind { Whole, Withheld, NeedsSignature };

    /// In seconds, where the publisher does not say.
    static constexpr qint64 usualLifetime = 3600;
    static constexpr qint64 refusalLifetime = 300;

    Kind kind = Kind::Withheld;
    Post post;
    QUrl presentationEndpoint;
    qint64 lifetime = 0;
};

/// What is known of one login's dealings, so that forty posts cost one presentation.
struct Dealings {
    Gate turn;
    std::optional<access::Login> scoped;
    QUrl presentationEndpoint;
    /// Its presentation was refused for a reason that no post changes.
    QDateTime refusedUntil;
    bool hasTriedBinding = false;
};

/// Asks a publisher for a post, by whichever pattern of the ActivityPub profile fits.
class ObjectFetcher {
public:
    ObjectFetcher(library::Library& library, access::Sessions& sessions, http::Client& client, const Clock& clock)
        : m_library(library), m_sessions(sessions), m_client(client), m_clock(clock)
    {}

    Dealings& dealingsOf(const library::FeedRecord& feed)
    {
        return m_dealings[{feed.credential, feed.membership.sharesActor}];
    }
    /// A refusal is an answer, and a matter of this post alone.
    Task<Result<Answer>> fetch(http::Request request, access::Grant grant);
    Task<Result<Answer>> fetchAsMember(access::Grant grant, Post post, Dealings& dealings);

private:
    Task<Result<Answer>> fetchPresented(access::Grant grant, Post post, Dealings& dealings);
    Task<Result<>> present(access::Grant grant, Post post, Dealings& dealings);

    library::Library& m_library;
    access::Sessions& m_sessions;
    http::Client& m_client;
    const Clock& m_clock;
    /// By keychain entry, and whether the actor is disclosed.
    std::map<std::pair<QString, bool>, Dealings> m_dealings;
};

} // namespace latchkey::fediverse
