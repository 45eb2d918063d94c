#pragma once

#include "core/access/membership/Sessions.h"
#include "core/refresh/Refresher.h"

namespace latchkey::login {

/// Begins and ends the login of a subscription that also has a public face. Both feeds are one subscription, so an
/// episode that is in both keeps its progress.
class Logins {
public:
    /// What to do when the members' feed cannot be fetched with a new credential.
    enum class OnFailure { ChangeNothing, KeepCredential };

    Logins(library::Library& library, access::Credentials& credentials, access::Sessions& sessions,
           refresh::FeedLoader& loader, refresh::Refresher& refresher, const Clock& clock)
        : m_library(library), m_credentials(credentials), m_sessions(sessions), m_loader(loader),
          m_refresher(refresher), m_clock(clock)
    {}

    /// A device limit is no failure here: the login is good, and the feed's state says the rest.
    Task<Result<>> connect(access::Login login, OnFailure onFailure);
    /// Lets a second feed of one publisher use the very same login.
    Task<Result<>> share(library::FeedId source, library::FeedId feed);

    /// Revokes the credential where it can, deletes it and returns to the public feed. Fails with
    /// `Cause::KeychainLocked` if all is done but deleting the keychain entry, which then goes when the keychain is
    /// next open.
    Task<Result<>> disconnect(library::FeedId feed);

private:
    Task<Result<>> attach(library::FeedRecord wanted, library::Method method, QString entry,
                          std::optional<refresh::PreparedFeed> loaded);
    Task<> revoke(library::FeedRecord feed);

    library::Library& m_library;
    access::Credentials& m_credentials;
    access::Sessions& m_sessions;
    refresh::FeedLoader& m_loader;
    refresh::Refresher& m_refresher;
    const Clock& m_clock;
};

} // namespace latchkey::login
