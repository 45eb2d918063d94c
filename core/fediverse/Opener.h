#pragma once

#include "core/access/membership/Sessions.h"
#include "core/fediverse/Account.h"
#include "core/refresh/Unlocker.h"

namespace latchkey::fediverse {

/// Fetches the whole of a members' post from its publisher, by whichever pattern of the ActivityPub profile fits.
/// It contacts only publishers that are in the library.
class Opener {
public:
    Opener(library::Library& library, access::Credentials& credentials, access::Sessions& sessions,
           http::Client& client, refresh::Unlocker& unlocker, Account& account, const Clock& clock)
        : m_library(library), m_credentials(credentials), m_sessions(sessions), m_client(client), m_unlocker(unlocker),
          m_account(account), m_clock(clock)
    {}

    /// The feed of the post's publisher, preferring one with a login.
    std::optional<library::FeedRecord> publisherOf(const Post& post);
    /// Whether `check` would ask anything.
    bool isDue(const library::PostRecord& record, const library::FeedRecord& feed) const;
    /// Finds out whether the post is gated, and opens it for a member. A refusal is no failure: the preview shows.
    Task<Result<>> check(library::PostId post);

    /// Whether the publisher may be told the user's actor, now or after consent.
    bool mayBeToldActor(const library::FeedRecord& feed);
    /// Notes the listener's answer, for the login that is about to begin.
    Task<Result<>> setConsent(library::FeedId feed, bool shares);
    /// The same for a login that there is, whose publisher is told at once.
    Task<Result<>> setSharesActor(library::FeedId feed, bool shares);

private:
    /// What a fetch of the object gave.
    struct Answer {
        enum class Kind { Whole, Withheld, NeedsSignature };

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
        QDateTime refusedUntil;
        bool hasTriedBinding = false;
    };

    Task<Result<Answer>> fetch(http::Request request, access::Grant grant);
    Task<Result<Answer>> fetchAsMember(access::Grant grant, Post post, Dealings& dealings);
    Task<Result<Answer>> fetchPresented(access::Grant grant, Post post, Dealings& dealings);
    Task<Result<>> present(access::Grant grant, Post post, Dealings& dealings);
    Task<Answer> takeFromFeed(library::FeedRecord feed, Post post);
    library::PostCheck judge(const library::PostRecord& record, const library::FeedRecord& feed, const Answer& answer,
                             bool isGated) const;

    library::Library& m_library;
    access::Credentials& m_credentials;
    access::Sessions& m_sessions;
    http::Client& m_client;
    refresh::Unlocker& m_unlocker;
    Account& m_account;
    const Clock& m_clock;
    /// By keychain entry, and whether the actor is disclosed.
    std::map<std::pair<QString, bool>, Dealings> m_dealings;
};

} // namespace latchkey::fediverse
