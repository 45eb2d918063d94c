#include "core/access/Login.h"

#include "core/access/PersonalAddress.h"
#include "core/access/membership/Discovery.h"
#include "core/access/website/Cookies.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/secrets/SealedAddress.h"

#include <QRegularExpression>

namespace latchkey::access {

QUrl Login::feedAddress() const
{
    return QUrl(credential.address.isEmpty() ? feed.url : credential.address.reveal());
}

Parties Login::parties() const
{
    return {
        credential.method,    feedAddress(), QUrl(feed.publisher), feed.allowsHttp, Terms::of(feed.membership).privacy,
        QUrl(credential.site)};
}

Result<QUrl> Login::ownEndpoint(const QString& address) const
{
    const auto revealed = reveal(address);
    auto endpoint = revealed ? checkedEndpoint(*revealed, QUrl(feed.url)) : revealed;
    if (!endpoint || maySend(Cargo::Claim, *endpoint))
        return endpoint;
    return strangerError(feed, *endpoint);
}

QString Login::actorFor(const QUrl& endpoint) const
{
    const bool isWanted = feed.membership.sharesActor && federatesGatedPosts(feed.membership);
    return isWanted && maySend(Cargo::Actor, endpoint) ? feed.membership.actor : QString();
}

Result<QUrl> Login::reveal(const QString& stored) const
{
    if (!secrets::isSealed(stored))
        return QUrl(stored);
    const auto address = secrets::unsealAddress(credential.sealKey, stored);
    if (!address)
        return Error{Cause::NotFound, Tr::tr("This came with an earlier login, and the feed no longer lists it.")};
    const QUrl url(address->reveal());
    return url.isRelative() ? QUrl(stored).resolved(url) : url;
}

Secret Login::feedToken() const
{
    if (!credential.feedToken.isEmpty())
        return credential.feedToken;
    const QList<Secret> parts = secretPartsOf(credential.address);
    if (parts.size() > 1)
        return Secret(QUrl::fromPercentEncoding(parts.first().reveal().toUtf8()));
    return Secret(QUrl(credential.address.reveal()).path().section(u"/feed/om/"_s, 1).section(u'/', 0, 0));
}

QList<Secret> Login::addressSecrets() const
{
    QList<Secret> parts = secretPartsOf(credential.address);
    parts.removeIf([this](const Secret& part) { return feed.url.contains(part.reveal()); });
    return parts;
}

QList<Secret> Login::secrets() const
{
    QList<Secret> all = addressSecrets();
    // A token may come with a word in front, as in `feed-TOKEN.xml`, and be repeated without it.
    static const QRegularExpression core(uR"((?=[a-zA-Z]*\d)[a-zA-Z\d]{20,})"_s);
    for (const Secret& part : addressSecrets()) {
        for (const QRegularExpressionMatch& match :
             core.globalMatch(part.reveal().contains(u'/') ? QString() : part.reveal())) {
            if (!feed.url.contains(match.captured()))
                all.emplaceBack(match.captured());
        }
    }
    all += Cookies::parse(credential.cookies).secrets();
    all << credential.token << credential.refreshToken << credential.feedToken << credential.clientSecret;
    for (const QString& former : credential.formerTokens.reveal().split(u'\n', Qt::SkipEmptyParts))
        all.emplaceBack(former);
    if (!credential.clientSecret.isEmpty())
        all.emplaceBack(QString::fromLatin1(clientAuthorisation(credential)).section(u' ', 1).section(u'=', 0, 0));
    const QJsonObject held = json::parse(credential.held.reveal().toUtf8());
    for (const char* path : {"holder_key_jwk.d", "credential_jsonld"})
        all.emplaceBack(json::text(held, {path}));
    if (const QString& password = credential.password.reveal(); !password.isEmpty()) {
        all.emplaceBack(QString::fromLatin1(http::basicAuthorisation(credential.user, password))
                            .section(u' ', 1)
                            .section(u'=', 0, 0));
        all.emplaceBack(credential.user.section(u'@', -1) + u':' + password + u'@');
        // The gaps that an ordinary word left in a text would spell it out.
        static const QRegularExpression word(uR"(^\p{L}\p{Ll}{0,13}$)"_s);
        if (!password.contains(word))
            all.append(credential.password);
    }
    return all;
}

} // namespace latchkey::access
