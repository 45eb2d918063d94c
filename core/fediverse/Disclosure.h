#pragma once

#include "core/fediverse/Account.h"
#include "core/fediverse/ObjectFetcher.h"

namespace latchkey::fediverse {

/// Tells a publisher who the listener is in the fediverse, with their consent.
class Disclosure {
public:
    Disclosure(library::Library& library, access::Credentials& credentials, access::Sessions& sessions,
               Account& account, ObjectFetcher& fetcher)
        : m_library(library), m_credentials(credentials), m_sessions(sessions), m_account(account), m_fetcher(fetcher)
    {}

    /// Whether the publisher may be told the user's actor, now or after consent.
    bool mayBeToldActor(const library::FeedRecord& feed);
    /// Notes the listener's answer, for the login that is about to begin.
    Task<Result<>> setConsent(library::FeedId feed, bool shares);
    /// The same for a login that there is, whose publisher is told at once.
    Task<Result<>> setSharesActor(library::FeedId feed, bool shares);

private:
    library::Library& m_library;
    access::Credentials& m_credentials;
    access::Sessions& m_sessions;
    Account& m_account;
    ObjectFetcher& m_fetcher;
};

} // namespace latchkey::fediverse
