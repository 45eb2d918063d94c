#include "core/access/SecretLedger.h"

#include "core/access/PersonalAddress.h"
#include "core/base/Json.h"

namespace latchkey::access {

void SecretLedger::note(const Login& login, const QList<Secret>& secrets)
{
    // Each is looked for in every text, and a window may renew a token every hour for months.
    constexpr qsizetype kept = 64;
    QList<Secret>& known = m_secrets[login.credential.sealKey.toSecret().reveal()];
    for (const Secret& secret : secrets) {
        known.removeAll(secret);
        known.append(secret);
    }
    known.remove(0, std::max<qsizetype>(0, known.size() - kept));
}

void SecretLedger::noteReply(const Login& login, const QJsonObject& reply)
{
    QList<Secret> issued;
    if (const QString address = json::text(reply, {"feed_url"}); address != login.feed.url)
        issued = secretPartsOf(Secret(address));
    for (const char* name : {"access_token", "token", "jwt", "refresh_token", "id_token", "feed_token"})
        issued.emplaceBack(json::text(reply, {name}));
    note(login, issued);
}

secrets::Concealer SecretLedger::concealerFor(const Login& login) const
{
    const crypto::SealKey& key = login.credential.sealKey;
    return {key, login.secrets() + m_secrets.value(key.toSecret().reveal())};
}

} // namespace latchkey::access
