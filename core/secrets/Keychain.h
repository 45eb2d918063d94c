#pragma once

#include "core/base/Result.h"
#include "core/base/Secret.h"
#include "core/base/Task.h"

namespace latchkey::secrets {

/// The OS keychain, through QtKeychain. Calls fail with `Cause::KeychainLocked` when it is locked or absent.
class Keychain {
public:
    /// Entries are filed under the installation, so two data folders never share one.
    explicit Keychain(QString installationId) : m_installationId(std::move(installationId)) {}

    /// Fails with `Cause::SecretMissing` when the keychain is open and has no such entry.
    Task<Result<Secret>> read(QString name) const;
    Task<Result<>> write(QString name, Secret secret) const;
    Task<Result<>> remove(QString name) const;

private:
    QString m_installationId;
};

} // namespace latchkey::secrets
