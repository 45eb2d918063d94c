#include "core/access/LoginAuthoriser.h"

#include "core/access/HeaderAuthoriser.h"
#include "core/access/membership/Notices.h"
#include "core/access/membership/Sessions.h"
#include "core/base/Tr.h"
#include "core/http/Challenge.h"

namespace latchkey::access {

Task<Result<http::Headers>> LoginAuthoriser::authorise(http::Hop hop)
{
    const Destination destination{hop.url, hop.followsHttps, m_listed};
    if (const auto checked = checkAddress(destination); !checked)
        co_return checked.error();
    const Parties parties = m_login->parties();
    const bool hasHeader = isMembership() || parties.method != Method::UrlToken;
    const Verdict verdict = hasHeader ? judge(Cargo::Authorisation, parties, destination) : Verdict::Withhold;
    if (verdict == Verdict::Refuse)
        co_return transportError(destination);
    // The listener's consent to plain HTTP is for the password or the address, and for nothing that those buy.
    const bool mayProve = isMembership() && judge(Cargo::Proof, parties, destination) == Verdict::Send;
    http::Headers headers;
    if (verdict == Verdict::Withhold || (!mayProve && parties.method == Method::UrlToken))
        co_return headers;

    if (mayProve && m_mode != Mode::AsItIs && !m_hasRenewed) {
        const auto ready = co_await m_sessions->ready(*m_login);
        if (!ready)
            co_return ready.error();
        *m_login = *ready;
    }
    Result<std::optional<crypto::SigningKey>> key = std::optional<crypto::SigningKey>();
    if (mayProve)
        key = co_await m_sessions->issuing().keyFor(*m_login);
    if (!key)
        co_return key.error();
    if (const QByteArray value = authorisation(); !value.isEmpty())
        headers.emplaceBack("Authorization", value);
    if (*key)
        headers.emplaceBack("DPoP", m_sessions->prover().proof(**key, hop.method, hop.url, m_login->credential.token));
    co_return headers;
}

Task<Result<bool>> LoginAuthoriser::answer(http::Response response, int earlierRetries)
{
    // A stream keeps its authoriser for hours, and each of its requests may renew once.
    const bool hasRenewed = std::exchange(m_hasRenewed, false);
    if (!m_login->parties().include(response.url))
        co_return false;
    if (isMembership() && m_sessions->prover().learn(response) && earlierRetries < 3) {
        m_hasRenewed = hasRenewed;
        co_return true;
    }
    if (response.status < 400)
        co_return false;
    const secrets::Concealer concealer = (m_sessions ? m_sessions->ledger() : SecretLedger()).concealerFor(*m_login);
    if (const auto limit = deviceLimitIn(response, m_login->feed, concealer))
        co_return *limit;
    // A request for a presentation or for a server's signature finds no fault with the token.
    const bool asksSomethingElse =
        (!http::linkTarget(response, u"om-presentation"_s).isEmpty() || response.body.contains("not signed")) &&
        http::challengeParameter(response, u"error"_s).isEmpty();
    if (!isMembership() || response.status != 401 || asksSomethingElse)
        co_return false;
    if (hasRenewed || m_mode == Mode::AsItIs) {
        if (const auto refusal = proofRefusalIn(response))
            co_return *refusal;
        co_return false;
    }

    // Another process may have a newer token or key, even where this login cannot renew itself.
    const auto renewed = co_await m_sessions->renewed(*m_login);
    if (!renewed)
        co_return renewed.failedWith(Cause::LoginRequired) ? proofRefusalIn(response).value_or(renewed.error())
                                                           : renewed.error();
    *m_login = *renewed;
    m_hasRenewed = true;
    co_return true;
}

Result<> LoginAuthoriser::checkAddress(const Destination& destination) const
{
    // A host's name goes to the resolver in the clear, and into any error.
    constexpr qsizetype shortestToken = 12;
    const Credential& credential = m_login->credential;
    for (const Secret& token : {credential.token, credential.refreshToken, credential.feedToken}) {
        if (token.reveal().size() >= shortestToken && !m_login->parties().include(destination.url) &&
            destination.url.host().contains(token.reveal(), Qt::CaseInsensitive))
            return Error{Cause::Refused,
                         Tr::tr("The publisher put your token into the name of a host, so that was not asked.")};
    }
    const secrets::Concealer finder(credential.sealKey, m_login->addressSecrets());
    if (finder.findsSecretIn(destination.url.toString(QUrl::FullyEncoded)) &&
        judge(Cargo::AddressToken, m_login->parties(), destination) != Verdict::Send)
        return transportError(destination);
    return Done();
}

Error LoginAuthoriser::transportError(const Destination& destination) const
{
    // `InsecureTransport` asks for the listener's consent, so it is only for what consent would change.
    Parties consenting = m_login->parties();
    consenting.allowsHttp = true;
    Error error = insecureTransportError(destination.url);
    if (judge(Cargo::AddressToken, consenting, destination) != Verdict::Send)
        error.cause = Cause::Refused;
    return error;
}

QByteArray LoginAuthoriser::authorisation() const
{
    const Credential& credential = m_login->credential;
    if (credential.method == Method::HttpBasic && credential.token.isEmpty())
        return http::basicAuthorisation(credential.user, credential.password.reveal());
    if (!credential.token.isEmpty())
        return (credential.isKeyBound ? "DPoP " : "Bearer ") + credential.token.reveal().toUtf8();
    const Secret feedToken = m_mode == Mode::Usual ? Secret() : m_login->feedToken();
    return isUsableToken(feedToken) ? "Bearer " + feedToken.reveal().toUtf8() : QByteArray();
}

} // namespace latchkey::access
