#pragma once

#include "core/access/Wallet.h"
#include "core/access/membership/Sessions.h"
#include "core/access/oauth/BrowserConsent.h"
#include "core/login/Logins.h"

namespace latchkey::login {

/// The ways of logging in to an Open Membership feed.
///
/// A login that ends at a device limit has worked: it is stored, and the feed's state says the rest.
class MemberLogin {
public:
    MemberLogin(library::Library& library, access::Credentials& credentials, access::Sessions& sessions,
                access::Wallet& wallet, http::Client& client, Logins& logins, const Clock& clock)
        : m_library(library), m_credentials(credentials), m_sessions(sessions), m_wallet(wallet), m_client(client),
          m_logins(logins), m_clock(clock)
    {}

    /// A login to be filled in, after a fresh look at the discovery document. Fails if that contradicts the feed.
    Task<Result<access::Login>> begin(library::FeedId feed);

    Task<Result<>> inBrowser(library::FeedId feed, access::OpenBrowser openBrowser);
    /// With a personal address, an access token, a feed token, a token reply, or a verifiable credential with its key.
    Task<Result<>> withSecret(library::FeedId feed, Secret secret);
    Task<Result<>> withPassword(library::FeedId feed, QString user, Secret password, bool allowsHttp = false);
    /// With what an entitlement or a gift endpoint gave. Fails with `Cause::NotFound` if that holds no credential.
    Task<Result<>> withReply(access::Login login, QJsonObject reply,
                             Logins::OnFailure onFailure = Logins::OnFailure::KeepIfFirst);

    /// With a login that has its token.
    Task<Result<>> withIssued(access::Login login)
    {
        return m_logins.connect(std::move(login), Logins::OnFailure::KeepUnlessRefused);
    }

    /// What the listener already holds that this feed would take.
    struct Shortcut {
        /// The show whose login it is, or the bundle's aggregator.
        QString title;
        library::FeedId feed = 0;
        QString bundle;
    };
    /// Only for a feed that is on its provider's origin.
    std::optional<Shortcut> shortcutFor(const library::FeedRecord& feed);
    Task<Result<>> withShortcut(library::FeedId feed);

    /// Lets the login of the feed's provider go to the feed's host, which that provider does not name.
    Task<Result<>> setTrustsHost(library::FeedId feed, bool trusts);

private:
    bool hasWorkingLogin(library::FeedId feed) const;
    Task<Result<>> withAddress(access::Login login, Secret address);
    Task<Result<>> withToken(access::Login login, Secret token);
    Task<Result<>> withCredential(access::Login login, QJsonObject file, Logins::OnFailure onFailure);
    Task<Result<>> withBundle(access::Login login, QJsonObject bundle, Logins::OnFailure onFailure);
    Task<Result<>> presentAndConnect(access::Login login, Logins::OnFailure onFailure);

    library::Library& m_library;
    access::Credentials& m_credentials;
    access::Sessions& m_sessions;
    access::Wallet& m_wallet;
    http::Client& m_client;
    Logins& m_logins;
    const Clock& m_clock;
};

} // namespace latchkey::login
