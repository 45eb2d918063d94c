#pragma once

#include "core/base/Secret.h"

#include <QJsonObject>

#include <memory>
#include <optional>

struct evp_pkey_st;

namespace latchkey::crypto {

/// A private key for JWS.
class SigningKey {
public:
    enum class Algorithm { EdDsa, Es256 };

    static SigningKey generate(Algorithm algorithm = Algorithm::EdDsa);
    /// Nothing unless it is a whole Ed25519 or P-256 key whose parts belong together.
    static std::optional<SigningKey> fromJwk(const QJsonObject& jwk);

    const QJsonObject& publicJwk() const { return m_publicJwk; }
    /// With the private part.
    QJsonObject revealJwk() const;
    QString thumbprint() const;
    /// The `did:key` and multibase form of the public key.
    QString multibase() const;

    QByteArray sign(const QByteArray& message) const;
    /// The compact form. `alg` is added to the header.
    QByteArray signJws(QJsonObject header, const QByteArray& payload) const;

private:
    explicit SigningKey(std::shared_ptr<evp_pkey_st> key);

    std::shared_ptr<evp_pkey_st> m_key;
    QJsonObject m_publicJwk;
};

/// RFC 7638.
QString jwkThumbprint(const QJsonObject& jwk);
bool verifySignature(const QJsonObject& publicJwk, const QByteArray& message, const QByteArray& signature);
/// What a JWT says, without checking who says it. Empty for any other token.
QJsonObject unverifiedClaims(const Secret& token);

} // namespace latchkey::crypto
