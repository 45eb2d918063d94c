#pragma once

#include "core/crypto/Jose.h"
#include "core/crypto/SealKey.h"
#include "core/library/Access.h"

namespace latchkey::access {

using library::Method;

/// One login's keychain entry.
struct Credential {
    Method method = Method::None;
    /// The feed to fetch, where that is not the public address.
    Secret address;
    Secret token;
    QString user;
    Secret password;
    /// Seals this subscription's addresses in the library. Deleting the entry makes them unreadable, in backups too.
    crypto::SealKey sealKey = crypto::SealKey::generate();

    // From here to `imported` is for Open Membership.
    /// The token goes out under the DPoP scheme.
    bool isKeyBound = false;
    /// Of the device key that the token was issued to.
    QString thumbprint;
    QDateTime issuedAt;
    QDateTime expiresAt;
    Secret refreshToken;
    /// The latest tokens that this one replaced, parted by line breaks. They may still be live.
    Secret formerTokens;
    /// Buys access tokens at the publisher's token endpoint.
    Secret feedToken;
    QString tokenEndpoint;
    QString revocationEndpoint;
    QString resource;
    QString clientId;
    Secret clientSecret;
    /// `client_secret_basic`; or empty, for a secret that goes into the form.
    QString clientAuthentication;
    /// A verifiable credential with its holder's key, as JSON.
    Secret held;
    /// The wallet entry of a bundle that stands in for `held`.
    QString bundle;
    /// The portability record that this came from, whose unknown members go into the next export.
    Secret imported;
    /// The origin of a website login, and what `Cookies` makes of its cookies.
    QString site;
    Secret cookies;
    /// Stands in for the device key while an imported login is on trial. It is not stored.
    std::optional<crypto::SigningKey> trialKey;

    QJsonObject revealJson() const;
    static std::optional<Credential> fromJson(const QJsonObject& json);
    Secret serialise() const;
    static std::optional<Credential> parse(const Secret& serialised);
};

/// The header of `client_secret_basic`.
QByteArray clientAuthorisation(const Credential& credential);

/// Checks that a token can go into a header as it is.
bool isUsableToken(const Secret& token);

} // namespace latchkey::access
