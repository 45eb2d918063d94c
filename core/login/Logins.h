#pragma once

#include "core/refresh/Refresher.h"

namespace latchkey::login {

/// Begins and ends the login of a subscription that also has a public face. Both feeds are one subscription, so an
/// episode that is in both keeps its progress.
class Logins {
public:
    /// What to do when the members' feed cannot be fetched with a new credential.
    enum class OnFailure { ChangeNothing, KeepCredential };

    Logins(library::Library& library, access::Credentials& credentials, refresh::FeedLoader& loader,
           refresh::Refresher& refresher, const Clock& clock)
        : m_library(library), m_credentials(credentials), m_loader(loader), m_refresher(refresher), m_clock(clock)
    {}

    Task<Result<>> connect(library::FeedId feed, access::Credential credential, OnFailure onFailure);

    /// Deletes the credential and returns to the public feed. Fails with `Cause::KeychainLocked` if all is done but
    /// deleting the keychain entry, which then goes when the keychain is next open.
    Task<Result<>> disconnect(library::FeedId feed);

private:
    library::Library& m_library;
    access::Credentials& m_credentials;
    refresh::FeedLoader& m_loader;
    refresh::Refresher& m_refresher;
    const Clock& m_clock;
};

} // namespace latchkey::login
