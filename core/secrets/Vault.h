#pragma once

#include "core/base/Task.h"
#include "core/crypto/Age.h"

#include <QDir>
#include <QJsonObject>

namespace latchkey::secrets {

/// Stands in for a keychain: `vault.age` in the data folder, a JSON object under a passphrase.
class Vault {
public:
    explicit Vault(const QDir& folder) : m_folder(folder) {}

    bool exists() const { return QFile::exists(path()); }
    bool isOpen() const { return m_key.has_value(); }
    /// Makes the vault if there is none.
    Task<Result<>> open(Secret passphrase);

    /// These fail with `Cause::KeychainLocked` until it is open, and `read` with `Cause::SecretMissing`.
    Result<Secret> read(const QString& name) const;
    /// An empty secret removes the entry.
    Task<Result<>> write(QString name, Secret secret);

private:
    QString path() const { return m_folder.filePath(QStringLiteral("vault.age")); }
    Result<QByteArray> readFile() const;
    Result<QJsonObject> entries() const;

    QDir m_folder;
    std::optional<crypto::AgeKey> m_key;
};

} // namespace latchkey::secrets
