#pragma once

#include "core/access/Login.h"
#include "core/access/SecretLedger.h"
#include "core/access/membership/DeviceKeys.h"
#include "core/access/membership/Prover.h"
#include "core/access/membership/Terms.h"
#include "core/http/Client.h"

namespace latchkey::access {

class HeldCredential;

/// The ways of asking a publisher for a token. Each puts the answer into the login, and stores nothing.
class Issuing {
public:
    Issuing(http::Client& client, secrets::Secrets& secrets, DeviceKeys& keys, Prover& prover, SecretLedger& ledger,
            const Clock& clock)
        : m_client(client), m_secrets(secrets), m_keys(keys), m_prover(prover), m_ledger(ledger), m_clock(clock)
    {}

    /// The key that this login's requests carry a proof of, if any.
    Task<Result<std::optional<crypto::SigningKey>>> keyFor(Login login);

    /// An OAuth request to the login's token endpoint. The client's own fields are added.
    Task<Result<>> grant(Login& login, http::Form form);
    /// A JSON request, such as `{"feed_token"}`, to the publisher's token endpoint.
    Task<Result<>> exchange(Login& login, QJsonObject body);
    /// With whatever the login has: a refresh token, a verifiable credential or a feed token.
    Task<Result<>> renew(Login& login);
    static bool canRenew(const Login& login);
    /// Tells the publisher that the tokens are no longer wanted, if it listens.
    Task<> revoke(Credential credential);
    /// Names the listener's actor to the token endpoint, for a login that has no token request to make.
    Task<Result<>> tellActor(Login& login, std::shared_ptr<http::Authoriser> authoriser);

    /// Posts `body`, with the actor if the listener has agreed, and takes the token from the answer.
    Task<Result<>> post(Login& login, http::Request request, QJsonObject body, bool obeysBackoff = false);
    /// Takes a token reply, in any dialect. False if it holds no token.
    bool takeReply(Login& login, const QJsonObject& reply) const;
    /// Takes what a reply or a credential says of the membership.
    void takeStanding(Login& login, const QJsonObject& statement) const;
    /// Sends a request that is ready but for its proof, and gives the reply. A refusal is an error.
    Task<Result<QJsonObject>> ask(Login login, http::Request request);
    /// A presentation of the login's verifiable credential, if `endpoint` may have one.
    Task<Result<Secret>> presentation(Login login, QUrl endpoint);

private:
    Task<Result<>> request(Login& login, http::Request request);
    Task<Result<>> present(Login& login);

    http::Client& m_client;
    secrets::Secrets& m_secrets;
    DeviceKeys& m_keys;
    Prover& m_prover;
    SecretLedger& m_ledger;
    const Clock& m_clock;
};

/// Words a refusal by one of a publisher's endpoints. Its code is shown, but not its description.
Error refusalError(const http::Response& response, const library::FeedRecord& feed,
                   const secrets::Concealer& concealer);

} // namespace latchkey::access
