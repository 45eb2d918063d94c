#include "core/access/membership/MemberAuthoriser.h"

#include "core/access/HeaderAuthoriser.h"
#include "core/access/membership/Notices.h"
#include "core/access/membership/Sessions.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"
#include "core/http/Challenge.h"

namespace latchkey::access {

Task<Result<http::Headers>> MemberAuthoriser::authorise(http::Hop hop)
{
    if (m_addressGuard) {
        const auto guarded = co_await m_addressGuard->authorise(hop);
        if (!guarded)
            co_return guarded;
    }
    const Parties parties = m_login.parties();
    const Destination destination{hop.url, hop.followsHttps};
    const Verdict verdict = judge(Cargo::Authorisation, parties, destination);
    if (verdict == Verdict::Refuse)
        co_return Error{Cause::Refused, insecureTransportError(hop.url).message};
    http::Headers headers;
    if (verdict == Verdict::Withhold)
        co_return headers;
    // The listener's consent to plain HTTP is for the password or the address, and for nothing that those buy.
    if (judge(Cargo::Proof, parties, destination) != Verdict::Send) {
        const Credential& credential = m_login.credential;
        if (credential.method == Method::HttpBasic)
            headers.emplaceBack("Authorization",
                                http::basicAuthorisation(credential.user, credential.password.reveal()));
        co_return headers;
    }
    if (m_mode != Mode::AsItIs && !m_hasRenewed) {
        const auto ready = co_await m_sessions.ready(m_login);
        if (!ready)
            co_return ready.error();
        m_login = *ready;
    }
    const auto key = co_await m_sessions.issuing().keyFor(m_login);
    if (!key)
        co_return key.error();
    if (const QByteArray value = authorisation(); !value.isEmpty())
        headers.emplaceBack("Authorization", value);
    if (*key)
        headers.emplaceBack("DPoP", m_sessions.prover().proof(**key, hop.method, hop.url, m_login.credential.token));
    co_return headers;
}

Task<Result<bool>> MemberAuthoriser::answer(http::Response response, int earlierRetries)
{
    // A stream keeps its authoriser for hours, and each of its requests may renew once.
    const bool hasRenewed = std::exchange(m_hasRenewed, false);
    if (!m_login.parties().include(response.url))
        co_return false;
    if (m_sessions.prover().takeNonce(response) && earlierRetries < 3) {
        m_hasRenewed = hasRenewed;
        co_return true;
    }
    if (const auto limit = deviceLimitIn(response, m_login.feed))
        co_return *limit;
    // A request for a presentation or for a server's signature finds no fault with the token.
    const bool asksSomethingElse =
        (!http::linkTarget(response, u"om-presentation"_s).isEmpty() || response.body.contains("not signed")) &&
        http::challengeParameter(response, u"error"_s).isEmpty();
    if (response.status != 401 || asksSomethingElse || hasRenewed || m_mode == Mode::AsItIs)
        co_return false;
    // Another process may have a newer token or key, even where this login cannot renew itself.
    const auto renewed = co_await m_sessions.renewed(m_login);
    if (!renewed)
        co_return renewed.error();
    m_login = *renewed;
    m_hasRenewed = true;
    co_return true;
}

QByteArray MemberAuthoriser::authorisation() const
{
    const Credential& credential = m_login.credential;
    if (!credential.token.isEmpty())
        return (credential.isKeyBound ? "DPoP " : "Bearer ") + credential.token.reveal().toUtf8();
    if (credential.method == Method::HttpBasic)
        return http::basicAuthorisation(credential.user, credential.password.reveal());
    const Secret feedToken = m_mode == Mode::Usual ? Secret() : m_login.feedToken();
    return isUsableToken(feedToken) ? "Bearer " + feedToken.reveal().toUtf8() : QByteArray();
}

} // namespace latchkey::access
