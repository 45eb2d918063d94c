#include "core/access/Login.h"

#include "core/access/PersonalAddress.h"
#include "core/access/membership/Discovery.h"
#include "core/base/Tr.h"

namespace latchkey::access {

QUrl Login::feedAddress() const
{
    return QUrl(credential.address.isEmpty() ? feed.url : credential.address.reveal());
}

Parties Login::parties() const
{
    return {credential.method, feedAddress(), QUrl(feed.publisher), feed.allowsHttp,
            Terms::of(feed.membership).privacy};
}

Result<QUrl> Login::ownEndpoint(const QString& address) const
{
    auto endpoint = checkedEndpoint(QUrl(address), QUrl(feed.url));
    if (!endpoint || maySend(Cargo::Claim, *endpoint))
        return endpoint;
    return strangerError(feed, *endpoint);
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

} // namespace latchkey::access
