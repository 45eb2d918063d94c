#pragma once

#include "core/base/Task.h"
#include "core/crypto/Age.h"

#include <QJsonObject>
#include <QStringList>

namespace latchkey::sync {

/// The keys of a sync folder, as the keychain holds them. Each is an age header, which is worked out once.
///
/// Machines that were set up before the folder reached them have each made their own. The passphrase is kept so that
/// those can be opened when they arrive.
class FolderKeys {
public:
    explicit FolderKeys(Secret passphrase) : m_passphrase(std::move(passphrase)) {}
    static FolderKeys fromJson(const QJsonObject& json);
    QJsonObject revealJson() const;

    const Secret& passphrase() const { return m_passphrase; }
    bool isEmpty() const { return m_keys.isEmpty(); }
    /// The one that this installation writes with.
    const crypto::AgeKey& own() const { return m_keys.first(); }

    Task<Result<>> create();
    /// Fails with `Cause::LoginRequired` if the file has another passphrase.
    Task<Result<crypto::AgeKey>> keyOf(QByteArray file);

private:
    Secret m_passphrase;
    QList<crypto::AgeKey> m_keys;
    /// Digests of the headers that the passphrase does not open.
    QStringList m_refused;
    /// A folder full of strangers' files must not keep the processor busy.
    int m_triesLeft = 4;
};

} // namespace latchkey::sync
