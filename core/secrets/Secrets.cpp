#include "core/secrets/Secrets.h"

namespace latchkey::secrets {

Task<Result<Secret>> Secrets::load(QString name)
{
    if (!m_vault.exists())
        co_return co_await m_keychain.read(name);
    const auto inVault = m_vault.read(name);
    if (!inVault.failedWith(Cause::SecretMissing))
        co_return inVault;
    const auto inKeychain = co_await m_keychain.read(name);
    co_return inKeychain ? inKeychain : inVault;
}

Task<Result<>> Secrets::save(QString name, Secret secret)
{
    return m_vault.exists() ? m_vault.write(name, secret) : m_keychain.write(name, secret);
}

Task<Result<Secret>> Secrets::read(QString name)
{
    if (m_known.contains(name))
        co_return m_known.value(name);
    const Gate::Permit turn = co_await m_turn.enter();
    if (m_known.contains(name))
        co_return m_known.value(name);
    if (m_refusal)
        co_return *m_refusal;
    const auto secret = co_await load(name);
    if (secret)
        m_known.insert(name, *secret);
    else if (secret.failedWith(Cause::KeychainLocked))
        m_refusal = secret.error();
    co_return secret;
}

Task<Result<>> Secrets::write(QString name, Secret secret)
{
    const Gate::Permit turn = co_await m_turn.enter();
    const auto written = co_await save(name, secret);
    if (written) {
        m_refusal.reset();
        m_memoryOnly.remove(name);
    } else if (m_memoryOnlyAllowed) {
        m_memoryOnly.insert(name);
    } else {
        co_return written;
    }
    m_known.insert(name, secret);
    co_return Done();
}

Task<Result<>> Secrets::update(QString name, Secret secret)
{
    const auto written = co_await write(name, secret);
    if (!written) {
        m_known.insert(name, secret);
        m_memoryOnly.insert(name);
    }
    co_return written;
}

void Secrets::forget(const QString& name)
{
    if (!m_memoryOnly.contains(name))
        m_known.remove(name);
}

Task<Result<>> Secrets::remove(QString name)
{
    const Gate::Permit turn = co_await m_turn.enter();
    m_known.remove(name);
    if (m_memoryOnly.remove(name))
        co_return Done();
    if (!m_vault.exists())
        co_return co_await m_keychain.remove(name);
    if (m_vault.read(name).failedWith(Cause::SecretMissing))
        std::ignore = co_await m_keychain.remove(name);
    co_return co_await m_vault.write(name, Secret());
}

Task<Result<>> Secrets::retry()
{
    const Gate::Permit turn = co_await m_turn.enter();
    m_refusal.reset();
    const QSet<QString> names = m_memoryOnly;
    for (const QString& name : names) {
        const auto written = co_await save(name, m_known.value(name));
        if (!written)
            co_return written;
        m_memoryOnly.remove(name);
    }
    co_return Done();
}

} // namespace latchkey::secrets
