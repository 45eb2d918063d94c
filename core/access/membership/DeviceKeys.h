#pragma once

#include "core/crypto/Jose.h"
#include "core/library/Library.h"
#include "core/secrets/Secrets.h"

namespace latchkey::access {

/// This installation's key for one publisher.
struct DeviceKey {
    crypto::SigningKey current;
    /// Its successor, from the start of a rotation until its end.
    std::optional<crypto::SigningKey> next;
    /// Its predecessor, for as long as other logins at the publisher have yet to move on from it.
    std::optional<crypto::SigningKey> former;
    /// Their keychain entries.
    QStringList stragglers;

    /// The one to sign with for the login in this entry, whose token was issued to `thumbprint`.
    const crypto::SigningKey& forLogin(const QString& entry, const QString& thumbprint) const;
};

/// One keychain entry per publisher. The library remembers each key's thumbprint, so that a key that has gone missing
/// is an error and never a reason to make another.
class DeviceKeys {
public:
    DeviceKeys(library::Library& library, secrets::Secrets& secrets) : m_library(library), m_secrets(secrets) {}

    /// Makes the key if the publisher has never had one.
    Task<Result<DeviceKey>> obtain(QString publisher,
                                   crypto::SigningKey::Algorithm algorithm = crypto::SigningKey::Algorithm::EdDsa);
    Task<Result<>> store(QString publisher, DeviceKey key);
    /// Drops what is known of the key, since another process may have changed it.
    void forget(const QString& publisher);

    /// Empty if there is no key.
    QString thumbprint(const QString& publisher);

private:
    Task<Result<DeviceKey>> read(QString publisher);

    library::Library& m_library;
    secrets::Secrets& m_secrets;
};

/// A DPoP proof (RFC 9449) for one request. `token` and `nonce` may be empty.
QByteArray dpopProof(const crypto::SigningKey& key, const QByteArray& method, const QUrl& url, const Secret& token,
                     const QByteArray& nonce, const QDateTime& now);

} // namespace latchkey::access
