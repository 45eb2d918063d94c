#pragma once

#include "core/access/SecretLedger.h"
#include "core/base/Gate.h"
#include "core/http/Authoriser.h"
#include "core/library/Library.h"
#include "core/secrets/Secrets.h"

namespace latchkey::access {

/// Sends a website login's cookies, and keeps the keychain in step with those that the site sets anew.
class CookieKeeper {
public:
    CookieKeeper(library::Library& library, secrets::Secrets& secrets, SecretLedger& ledger, const Clock& clock)
        : m_library(library), m_secrets(secrets), m_ledger(ledger), m_clock(clock)
    {}

    /// An answer may change `login`.
    std::shared_ptr<http::Authoriser> authoriserFor(std::shared_ptr<Login> login);

private:
    class Sender;

    Task<> store(Login login, http::Response response);

    library::Library& m_library;
    secrets::Secrets& m_secrets;
    SecretLedger& m_ledger;
    const Clock& m_clock;
    Gate m_storing;
};

} // namespace latchkey::access
