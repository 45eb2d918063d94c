#include "core/access/Grant.h"

#include "core/access/LoginAuthoriser.h"
#include "core/access/membership/Discovery.h"
#include "core/access/membership/Sessions.h"
#include "core/base/Tr.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::access {

Grant::Grant(library::FeedRecord feed, std::optional<Credential> credential, Sessions* sessions)
    : m_feed(std::move(feed)), m_login(credential ? std::make_shared<Login>(Login{m_feed, *credential}) : nullptr),
      m_sessions(sessions)
{}

Result<http::Request> Grant::feedRequest() const
{
    if (m_feed.hasSecretAddress && !m_login)
        return Error{Cause::LoginRequired, Tr::tr("This feed needs its personal address. Connect again.")};
    http::Request request = pageRequest(m_login ? m_login->feedAddress() : QUrl(m_feed.url));
    if (!m_login || m_login->credential.method != Method::PodPass)
        request.source.clear(); // The user chose this address.
    return request;
}

http::Request Grant::pageRequest(const QUrl& url) const
{
    http::Request request = authorised(url, {});
    if (m_login && m_sessions && m_login->credential.method == Method::Website)
        request.authoriser = m_sessions->cookies().authoriserFor(m_login);
    return request;
}

http::Request Grant::endpointRequest(const QUrl& url) const
{
    return authorised(url, {}, true);
}

Result<http::Request> Grant::mediaRequest(const QString& stored) const
{
    const auto url = reveal(stored);
    if (!url)
        return url.error();
    // Only what the private feed listed is sealed, and nothing else has a claim on the credential.
    return secrets::isSealed(stored) ? companionRequest(*url, stored) : publicRequest(m_feed, *url);
}

http::Request Grant::companionRequest(const QUrl& url, const QString& enclosure) const
{
    const bool isListed = secrets::isSealed(enclosure) && !secrets::isSecondHand(enclosure);
    return authorised(url, isListed ? QUrl(enclosure) : QUrl());
}

bool Grant::takesEnclosuresFrom(const QUrl& servedFrom) const
{
    return !m_login || m_login->credential.method != Method::PodPass || m_login->parties().include(servedFrom);
}

Result<QUrl> Grant::reveal(const QString& stored) const
{
    if (m_login)
        return m_login->reveal(stored);
    if (secrets::isSealed(stored))
        return Error{Cause::LoginRequired, Tr::tr("This is for members. Connect to the show first.")};
    return QUrl(stored);
}

secrets::Concealer Grant::concealer() const
{
    return m_login ? (m_sessions ? m_sessions->ledger() : SecretLedger()).concealerFor(*m_login) : secrets::Concealer();
}

secrets::Concealer Grant::concealerAfter(const QJsonObject& reply) const
{
    if (m_login && m_sessions)
        m_sessions->ledger().noteReply(*m_login, reply);
    return concealer();
}

QString Grant::clockRemark() const
{
    return m_login && m_sessions ? m_sessions->prover().clockRemark(m_login->feedAddress()) : QString();
}

http::Request Grant::authorised(const QUrl& url, const QUrl& listedEnclosure, bool isForEndpoint) const
{
    http::Request request = publicRequest(m_feed, url);
    const auto mode = isForEndpoint ? LoginAuthoriser::Mode::ForEndpoint : LoginAuthoriser::Mode::Usual;
    if (m_login && m_login->credential.method != Method::Website)
        request.authoriser = std::make_shared<LoginAuthoriser>(m_sessions, m_login, mode, listedEnclosure);
    return request;
}

} // namespace latchkey::access
