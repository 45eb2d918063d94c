#pragma once

#include "core/access/membership/Issuing.h"
#include "core/access/website/CookieKeeper.h"
#include "core/base/Scope.h"

namespace latchkey::access {

/// Keeps stored logins alive. Whatever changes a token runs once at a time across processes, and runs to its end even
/// if the request that needed it is dropped, since the publisher may already have retired the old token.
class Sessions {
public:
    Sessions(library::Library& library, secrets::Secrets& secrets, http::Client& client, const Clock& clock)
        : m_library(library), m_secrets(secrets), m_clock(clock), m_keys(library, secrets), m_prover(clock),
          m_issuing(client, secrets, m_keys, m_prover, m_ledger, clock), m_cookies(library, secrets, m_ledger, clock)
    {}

    DeviceKeys& keys() { return m_keys; }
    Prover& prover() { return m_prover; }
    SecretLedger& ledger() { return m_ledger; }
    Issuing& issuing() { return m_issuing; }
    CookieKeeper& cookies() { return m_cookies; }

    /// The login with a token that is not about to expire, and with an interrupted rotation finished.
    Task<Result<Login>> ready(Login login);
    /// The login with another token than the one that it has.
    Task<Result<Login>> renewed(Login login);
    /// Swaps the device key for a new one at the publisher. The old key loses its place there. Each other login
    /// to that publisher follows when it is next made `ready`.
    Task<Result<Login>> rotated(Login login);
    /// The login after it has named the listener's actor to the publisher.
    Task<Result<Login>> bound(Login login);

private:
    enum class Step { Renew, Bind, Rotate, FinishRotation, FollowRotation };

    Task<Result<Login>> run(Login login, Step step);
    Task<> runDetached(Login login, Step step, Completion<Result<Login>> finished);
    Task<Result<>> runLocked(Login& login, Step step);
    Task<Result<>> renew(Login& login);
    Task<Result<>> bind(Login& login);
    Task<Result<>> rotate(Login& login, bool isResumed);
    Task<Result<>> followRotation(Login& login);
    QStringList otherEntries(const Login& login);
    Task<Result<>> postRotation(Login& login, const QUrl& endpoint, const QString& newThumbprint);
    Task<Result<>> askToRotate(Login& login, QString newThumbprint);
    Task<Result<>> store(Login login);

    library::Library& m_library;
    secrets::Secrets& m_secrets;
    const Clock& m_clock;
    DeviceKeys m_keys;
    Prover m_prover;
    SecretLedger m_ledger;
    Issuing m_issuing;
    CookieKeeper m_cookies;
    Scope m_scope;
};

} // namespace latchkey::access
