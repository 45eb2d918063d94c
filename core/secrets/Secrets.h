#pragma once

#include "core/base/Gate.h"
#include "core/secrets/Keychain.h"
#include "core/secrets/Vault.h"

#include <QHash>
#include <QSet>

namespace latchkey::secrets {

/// The keychain with a memory in front: it spares repeated reads, and holds what the keychain could not take once
/// the user has agreed to that.
class Secrets {
public:
    Secrets(QString installationId, const QDir& dataFolder) : m_keychain(std::move(installationId)), m_vault(dataFolder)
    {}

    /// Once there is one, it takes every write. What is not in it is still looked for in the keychain.
    Vault& vault() { return m_vault; }

    Task<Result<Secret>> read(QString name);
    Task<Result<>> write(QString name, Secret secret);
    /// A write of something that cannot be had again. If the keychain refuses, it waits in memory for `retry`.
    Task<Result<>> update(QString name, Secret secret);
    Task<Result<>> remove(QString name);
    /// Makes the next read ask the keychain, which another process may have written to.
    void forget(const QString& name);

    /// From now on, a secret that the keychain refuses is kept in memory until the process ends.
    void allowMemoryOnly() { m_memoryOnlyAllowed = true; }
    bool allowsMemoryOnly() const { return m_memoryOnlyAllowed; }
    bool isMemoryOnly(const QString& name) const { return m_memoryOnly.contains(name); }

    /// Tries the keychain again, and moves into it what is in memory only.
    Task<Result<>> retry();

private:
    Task<Result<Secret>> load(QString name);
    Task<Result<>> save(QString name, Secret secret);

    Keychain m_keychain;
    Vault m_vault;
    Gate m_turn;
    QHash<QString, Secret> m_known;
    QSet<QString> m_memoryOnly;
    bool m_memoryOnlyAllowed = false;
    /// One refusal answers for every feed until `retry`, rather than a prompt for each.
    std::optional<Error> m_refusal;
};

} // namespace latchkey::secrets
