#include "core/access/membership/Prover.h"

#include "core/access/membership/DeviceKeys.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"
#include "core/http/Challenge.h"

namespace latchkey::access {

namespace {

class ProofAuthoriser : public http::Authoriser {
public:
    ProofAuthoriser(Prover& prover, crypto::SigningKey key) : m_prover(prover), m_key(std::move(key)) {}

    Task<Result<http::Headers>> authorise(http::Hop hop) override
    {
        co_return http::Headers{{"DPoP", m_prover.proof(m_key, hop.method, hop.url, {})}};
    }
    Task<Result<bool>> answer(http::Response response, int earlierRetries) override
    {
        co_return m_prover.takeNonce(response) && earlierRetries == 0;
    }

private:
    Prover& m_prover;
    crypto::SigningKey m_key;
};

} // namespace

QByteArray Prover::proof(const crypto::SigningKey& key, const QByteArray& method, const QUrl& url,
                         const Secret& token) const
{
    return dpopProof(key, method, url, token, m_nonces.value(http::originOf(url)), m_clock.now());
}

bool Prover::takeNonce(const http::Response& response)
{
    const QByteArray nonce = response.header("DPoP-Nonce");
    if (nonce.isEmpty())
        return false;
    m_nonces.insert(http::originOf(response.url), nonce);
    return response.status >= 400 && (http::challengeParameter(response, u"error"_s) == u"use_dpop_nonce" ||
                                      json::parse(response.body)["error"] == "use_dpop_nonce");
}

std::shared_ptr<http::Authoriser> Prover::authoriser(const crypto::SigningKey& key)
{
    return std::make_shared<ProofAuthoriser>(*this, key);
}

} // namespace latchkey::access
