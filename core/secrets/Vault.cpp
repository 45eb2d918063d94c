#include "core/secrets/Vault.h"

#include "core/base/Json.h"
#include "core/base/PrivateFile.h"
#include "core/base/ProcessLock.h"
#include "core/base/Tr.h"
#include "core/base/Worker.h"

namespace latchkey::secrets {

using crypto::AgeKey;

Task<Result<>> Vault::open(Secret passphrase)
{
    const Gate::Permit lock = co_await lockAcrossProcesses(m_folder, u"vault"_s);
    const auto file = exists() ? readFile() : QByteArray();
    if (!file)
        co_return file.error();
    const auto derive = [passphrase, isNew = !exists(), bytes = *file, target = path()]() -> Result<AgeKey> {
        auto key = isNew ? AgeKey::create(passphrase) : AgeKey::unlock(bytes, passphrase);
        const auto written = key && isNew ? writePrivateFile(target, key->encrypt("{}")) : Done();
        return written ? key : written.error();
    };
    const auto key = co_await runOn(*QThreadPool::globalInstance(), derive);
    if (!key)
        co_return key.error();
    m_key = *key;
    co_return Done();
}

Result<Secret> Vault::read(const QString& name) const
{
    const auto all = entries();
    if (!all)
        return all.error();
    if (!all->contains(name))
        return Error{Cause::SecretMissing, Tr::tr("This login is not in the vault. Connect again.")};
    return Secret(all->value(name).toString());
}

Task<Result<>> Vault::write(QString name, Secret secret)
{
    const Gate::Permit lock = co_await lockAcrossProcesses(m_folder, u"vault"_s);
    auto all = entries();
    if (!all)
        co_return all.error();
    all->insert(name, secret.reveal());
    const auto save = [lock, target = path(), bytes = m_key->encrypt(json::compact(json::withoutEmpty(*all)))] {
        return writePrivateFile(target, bytes);
    };
    co_return co_await runOn(*QThreadPool::globalInstance(), save);
}

Result<QByteArray> Vault::readFile() const
{
    QFile file(path());
    if (!file.open(QIODevice::ReadOnly))
        return Error{Cause::Storage, Tr::tr("The vault cannot be read: %1.").arg(file.errorString())};
    return file.readAll();
}

Result<QJsonObject> Vault::entries() const
{
    if (!m_key)
        return Error{Cause::KeychainLocked,
                     Tr::tr("Your logins are in a vault file, which is locked. It needs its passphrase.")};
    // Read each time, since another process may have written.
    const auto file = readFile();
    const auto plain = file ? m_key->decrypt(*file) : file;
    if (!plain)
        return plain.error();
    return json::parse(*plain);
}

} // namespace latchkey::secrets
