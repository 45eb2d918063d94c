#pragma once

#include "core/access/Login.h"
#include "core/access/membership/Terms.h"
#include "core/crypto/Jose.h"
#include "core/http/Client.h"

namespace latchkey::access {

struct AuthorisationServer {
    /// Empty for a server without metadata.
    QString issuer;
    QString authorisationEndpoint;
    QString tokenEndpoint;
    QString registrationEndpoint;
    QString revocationEndpoint;
    /// The resource indicator (RFC 8707), where the publisher has one.
    QString resource;
    QStringList scopes;
    bool promisesIss = false;
    /// The ways in which a client may prove itself at the token endpoint, where it lists them.
    QStringList clientMethods;
    crypto::SigningKey::Algorithm keyAlgorithm = crypto::SigningKey::Algorithm::EdDsa;
};

/// By RFC 9728 and then RFC 8414, else by the publisher's own word. Fails unless `judgeServer` finds no fault.
Task<Result<AuthorisationServer>> findAuthorisationServer(http::Client& client, Login login,
                                                          QList<library::FeedRecord> library);

struct OAuthClient {
    QString id;
    Secret secret;
    /// As `Credential` has it.
    QString authentication;
};

/// Registers anew (RFC 7591) where that is offered, so that no id links one login to another.
Task<Result<OAuthClient>> registerClient(http::Client& client, library::FeedRecord feed, AuthorisationServer server,
                                         QString redirectUri);

} // namespace latchkey::access
