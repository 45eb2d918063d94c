#pragma once

#include "core/base/Clock.h"
#include "core/crypto/Jose.h"
#include "core/http/Authoriser.h"

namespace latchkey::access {

/// Makes DPoP proofs with the nonce that each origin last gave.
class Prover {
public:
    explicit Prover(const Clock& clock) : m_clock(clock) {}

    QByteArray proof(const crypto::SigningKey& key, const QByteArray& method, const QUrl& url,
                     const Secret& token) const;
    /// Takes note of a new nonce, and says whether the response asks for the request to be repeated with it.
    bool takeNonce(const http::Response& response);

    /// For a token endpoint: a proof and no token.
    std::shared_ptr<http::Authoriser> authoriser(const crypto::SigningKey& key);

private:
    const Clock& m_clock;
    QHash<QString, QByteArray> m_nonces;
};

} // namespace latchkey::access
