#include "core/access/membership/DeviceKeys.h"

#include "core/base/Json.h"
#include "core/base/ProcessLock.h"
#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"

#include <QJsonArray>

namespace latchkey::access {

using crypto::SigningKey;

namespace {

QString deviceEntry(const QString& publisher)
{
    return u"device-"_s + QString::fromLatin1(crypto::sha256(publisher.toUtf8()).left(12).toHex());
}

} // namespace

const SigningKey& DeviceKey::forLogin(const QString& entry, const QString& thumbprint) const
{
    if (next && next->thumbprint() == thumbprint)
        return *next;
    return former && stragglers.contains(entry) && thumbprint != current.thumbprint() ? *former : current;
}

Task<Result<DeviceKey>> DeviceKeys::obtain(QString publisher, SigningKey::Algorithm algorithm)
{
    if (!thumbprint(publisher).isEmpty())
        co_return co_await read(publisher);
    const Gate::Permit lock = co_await lockAcrossProcesses(m_library.folder(), deviceEntry(publisher));
    // The entry may be there without its thumbprint, after a crash or a logout that found the keychain locked.
    forget(publisher);
    auto key = co_await read(publisher);
    const bool mayMakeOne =
        key.failedWith(Cause::SecretMissing) || (key.failedWith(Cause::KeychainLocked) && m_secrets.allowsMemoryOnly());
    if (mayMakeOne && thumbprint(publisher).isEmpty())
        key = DeviceKey{SigningKey::generate(algorithm)};
    if (!key)
        co_return key;
    const auto stored = co_await store(publisher, *key);
    if (!stored)
        co_return stored.error();
    co_return key;
}

Task<Result<>> DeviceKeys::store(QString publisher, DeviceKey key)
{
    const QJsonObject entry = json::withoutEmpty(
        {{"version", 1},
         {"key", key.current.revealJwk()},
         {"next", key.next ? key.next->revealJwk() : QJsonObject()},
         {"former", key.former && !key.stragglers.isEmpty() ? key.former->revealJwk() : QJsonObject()},
         {"stragglers", QJsonArray::fromStringList(key.stragglers)}});
    const QString name = deviceEntry(publisher);
    const auto written = co_await m_secrets.write(name, Secret(QString::fromUtf8(json::compact(entry))));
    // A key that will be gone at the next start must not be waited for then.
    if (!written || m_secrets.isMemoryOnly(name))
        co_return written;
    const auto remember = [publisher, name, thumbprint = key.current.thumbprint()](library::Tables& tables) {
        tables.deviceKeys.set(publisher, name, thumbprint);
        tables.staleSecrets.remove(name);
    };
    co_return co_await m_library.write(remember);
}

void DeviceKeys::forget(const QString& publisher)
{
    m_secrets.forget(deviceEntry(publisher));
}

QString DeviceKeys::thumbprint(const QString& publisher)
{
    return m_library.read([&](const library::Tables& tables) { return tables.deviceKeys.thumbprint(publisher); });
}

Task<Result<DeviceKey>> DeviceKeys::read(QString publisher)
{
    const auto entry = co_await m_secrets.read(deviceEntry(publisher));
    if (entry.failedWith(Cause::KeychainLocked))
        co_return entry.error();
    const QJsonObject keys = entry ? json::parse(entry->reveal().toUtf8()) : QJsonObject();
    if (const auto key = SigningKey::fromJwk(keys["key"].toObject()))
        co_return DeviceKey{*key, SigningKey::fromJwk(keys["next"].toObject()),
                            SigningKey::fromJwk(keys["former"].toObject()), json::words(keys, {"stragglers"})};
    co_return Error{
        Cause::SecretMissing,
        Tr::tr("This device's key for %1 cannot be read from the keychain. Latchkey does not replace it by "
               "itself, as a new key counts as a new device. Restore the keychain, or disconnect and connect again.")
            .arg(QUrl(publisher).host())};
}

QByteArray dpopProof(const SigningKey& key, const QByteArray& method, const QUrl& url, const Secret& token,
                     const QByteArray& nonce, const QDateTime& now)
{
    const auto encoded = [](const QByteArray& bytes) { return QString::fromLatin1(crypto::toBase64Url(bytes)); };
    QUrl target = url.adjusted(QUrl::RemoveQuery | QUrl::RemoveFragment | QUrl::RemoveUserInfo);
    if (target.path().isEmpty())
        target.setPath(u"/"_s);
    const QJsonObject claims{{"jti", encoded(crypto::randomBytes(16))},
                             {"htm", QString::fromLatin1(method)},
                             {"htu", target.toString(QUrl::FullyEncoded)},
                             {"iat", now.toSecsSinceEpoch()},
                             {"ath", token.isEmpty() ? QString() : encoded(crypto::sha256(token.reveal().toUtf8()))},
                             {"nonce", QString::fromLatin1(nonce)}};
    return key.signJws({{"typ", "dpop+jwt"}, {"jwk", key.publicJwk()}}, json::compact(json::withoutEmpty(claims)));
}

} // namespace latchkey::access
