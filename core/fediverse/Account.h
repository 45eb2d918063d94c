#pragma once

#include "core/access/Wallet.h"
#include "core/access/oauth/BrowserConsent.h"
#include "core/http/Client.h"

namespace latchkey::fediverse {

/// What may be shown of the account. All of it is empty without one.
struct Profile {
    QString server;
    QString handle;
    /// The user's own ActivityPub id.
    QString actor;
    /// Their id there. A login of version 0.1.0 did not note it.
    QString id;
    /// The server has refused the token.
    bool isRevoked = false;
};

/// What the names of the settings begin with that belong to the account, and go with it.
constexpr QLatin1StringView accountSettings("local/timeline/account/");

/// The user's login to a Mastodon-compatible server. Its token goes to that server's origin alone.
class Account {
public:
    Account(library::Library& library, access::Credentials& credentials, access::Wallet& wallet, http::Client& client)
        : m_library(library), m_credentials(credentials), m_wallet(wallet), m_client(client)
    {}

    Profile profile();

    /// `server` is a host, an address or the user's handle.
    Task<Result<>> logIn(QString server, access::OpenBrowser openBrowser);
    Task<Result<>> logInWithToken(QString server, Secret token);
    /// Revokes the token, and removes the home timeline.
    Task<Result<>> logOut();

    /// A request to the server with the token, for a path or for a whole address there.
    Task<Result<http::Request>> requestFor(QString address);
    /// Notes that the server no longer takes the token.
    Task<Error> markRevoked();

private:
    Task<Result<QString>> findApiOrigin(QString server);
    Task<Result<>> adopt(QString origin, QJsonObject secret);
    Task<> revoke(QString origin, QJsonObject secret);

    library::Library& m_library;
    access::Credentials& m_credentials;
    access::Wallet& m_wallet;
    http::Client& m_client;
};

} // namespace latchkey::fediverse
