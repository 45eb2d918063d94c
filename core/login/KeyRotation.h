#pragma once

#include "core/access/membership/Sessions.h"
#include "core/login/Logins.h"

namespace latchkey::login {

/// Swaps this device's key at a publisher.
class KeyRotation {
public:
    KeyRotation(library::Library& library, access::Credentials& credentials, access::Sessions& sessions, Logins& logins,
                const Clock& clock)
        : m_library(library), m_credentials(credentials), m_sessions(sessions), m_logins(logins), m_clock(clock)
    {}

    /// The other logins to that publisher move to the new key too.
    Task<Result<>> rotate(library::FeedId feed);

private:
    Task<> carryAlong(library::FeedRecord rotated, library::FeedRecord other);

    library::Library& m_library;
    access::Credentials& m_credentials;
    access::Sessions& m_sessions;
    Logins& m_logins;
    const Clock& m_clock;
};

} // namespace latchkey::login
