#include "core/sync/folder/FolderKeys.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/base/Worker.h"
#include "core/crypto/Bytes.h"

namespace latchkey::sync {

using crypto::AgeKey;

FolderKeys FolderKeys::fromJson(const QJsonObject& json)
{
    FolderKeys keys(Secret(json["passphrase"].toString()));
    for (const QString& encoded : json::words(json, {"keys"})) {
        if (const auto key = AgeKey::fromSecret(Secret(encoded)))
            keys.m_keys.append(*key);
    }
    keys.m_refused = json::words(json, {"refused"});
    return keys;
}

QJsonObject FolderKeys::revealJson() const
{
    QJsonArray keys;
    for (const AgeKey& key : m_keys)
        keys.append(key.toSecret().reveal());
    return {{"passphrase", m_passphrase.reveal()}, {"keys", keys}, {"refused", QJsonArray::fromStringList(m_refused)}};
}

Task<Result<>> FolderKeys::create()
{
    const auto derive = [passphrase = m_passphrase] { return AgeKey::create(passphrase); };
    const auto key = co_await runOn(*QThreadPool::globalInstance(), derive);
    if (!key)
        co_return key.error();
    m_keys.prepend(*key);
    co_return Done();
}

Task<Result<AgeKey>> FolderKeys::keyOf(QByteArray file)
{
    const QByteArray header = AgeKey::headerOf(file);
    if (header.isEmpty())
        co_return Error{Cause::BadInput, Tr::tr("The header of the encrypted file is cut off or damaged.")};
    if (const auto known = std::ranges::find(m_keys, header, &AgeKey::header); known != m_keys.end())
        co_return *known;
    const Error refusal{Cause::LoginRequired, Tr::tr("It has another passphrase, or is damaged.")};
    const QString digest = QString::number(crypto::shortDigest(header), 36);
    if (m_refused.contains(digest) || m_triesLeft-- <= 0)
        co_return refusal;
    const auto derive = [header, passphrase = m_passphrase] { return AgeKey::unlock(header, passphrase); };
    const auto key = co_await runOn(*QThreadPool::globalInstance(), derive);
    if (key)
        m_keys.append(*key);
    else if (!key.failedWith(Cause::TooLarge))
        m_refused.append(digest);
    co_return key.failedWith(Cause::LoginRequired) ? refusal : key;
}

} // namespace latchkey::sync
