#include "core/access/Grant.h"

#include "core/access/HeaderAuthoriser.h"
#include "core/access/membership/Discovery.h"
#include "core/access/membership/MemberAuthoriser.h"
#include "core/base/Tr.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::access {

Result<http::Request> Grant::feedRequest() const
{
    if (m_feed.hasSecretAddress && !m_credential)
        return Error{Cause::LoginRequired, Tr::tr("This feed needs its personal address. Connect again.")};
    http::Request request = pageRequest(m_credential ? login().feedAddress() : QUrl(m_feed.url));
    if (!m_credential || m_credential->method != Method::PodPass)
        request.source.clear(); // The user chose this address.
    return request;
}

http::Request Grant::pageRequest(const QUrl& url) const
{
    http::Request request = publicRequest(m_feed, url);
    request.authoriser = authoriser({});
    return request;
}

http::Request Grant::endpointRequest(const QUrl& url) const
{
    http::Request request = publicRequest(m_feed, url);
    request.authoriser = authoriser({}, true);
    return request;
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
    http::Request request = publicRequest(m_feed, url);
    request.authoriser =
        authoriser(secrets::isSealed(enclosure) && !secrets::isSecondHand(enclosure) ? QUrl(enclosure) : QUrl());
    return request;
}

bool Grant::takesEnclosuresFrom(const QUrl& servedFrom) const
{
    return !m_credential || m_credential->method != Method::PodPass || login().parties().include(servedFrom);
}

Result<QUrl> Grant::reveal(const QString& stored) const
{
    if (!secrets::isSealed(stored))
        return QUrl(stored);
    if (!m_credential)
        return Error{Cause::LoginRequired, Tr::tr("This is for members. Connect to the show first.")};
    const auto address = secrets::unsealAddress(m_credential->sealKey, stored);
    if (!address)
        return Error{Cause::NotFound, Tr::tr("This came with an earlier login, and the feed no longer lists it.")};
    return QUrl(address->reveal());
}

std::optional<secrets::Concealer> Grant::concealer() const
{
    if (!m_credential)
        return std::nullopt;
    QList<Secret> secrets = login().addressSecrets();
    secrets << m_credential->token << m_credential->feedToken;
    // A password may well be an ordinary word, so it is looked for only where it could be in use.
    if (const QString& password = m_credential->password.reveal(); !password.isEmpty()) {
        const QString prefix = m_credential->user.section(u'@', -1) + u':';
        secrets.emplaceBack(prefix + password + u'@');
        secrets.emplaceBack(prefix + QString::fromLatin1(QUrl::toPercentEncoding(password)) + u'@');
    }
    return secrets::Concealer(m_credential->sealKey, secrets);
}

std::shared_ptr<http::Authoriser> Grant::authoriser(const QUrl& listedEnclosure, bool isForEndpoint) const
{
    if (!m_credential)
        return nullptr;
    HeaderAuthoriser::Rules rules{
        .parties = login().parties(), .listed = listedEnclosure, .addressSecrets = login().addressSecrets()};
    if (m_credential->method == Method::PodPass)
        rules.authorisation = Secret(u"Bearer "_s + m_credential->token.reveal());
    if (m_credential->method == Method::HttpBasic) {
        const QByteArray basic = http::basicAuthorisation(m_credential->user, m_credential->password.reveal());
        rules.authorisation = Secret(QString::fromLatin1(basic));
    }
    auto plain = std::make_shared<HeaderAuthoriser>(std::move(rules));
    if (!m_sessions || m_feed.publisher.isEmpty())
        return plain;
    const auto mode = isForEndpoint ? MemberAuthoriser::Mode::ForEndpoint : MemberAuthoriser::Mode::Usual;
    return std::make_shared<MemberAuthoriser>(*m_sessions, login(), mode, plain);
}

} // namespace latchkey::access
