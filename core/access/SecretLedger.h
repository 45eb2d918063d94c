#pragma once

#include "core/access/Login.h"
#include "core/secrets/Concealer.h"

namespace latchkey::access {

/// Every secret that each login has had since the process began, so that the gate also knows one that was issued
/// while a request was under way, or that is not stored at all. Logins that share a seal key count as one.
class SecretLedger {
public:
    void note(const Login& login, const QList<Secret>& secrets);
    /// Notes the secrets that a publisher's reply hands out.
    void noteReply(const Login& login, const QJsonObject& reply);
    /// To be asked for after the answer has come.
    secrets::Concealer concealerFor(const Login& login) const;

private:
    QHash<QString, QList<Secret>> m_secrets;
};

} // namespace latchkey::access
