#include "core/access/podpass/Identity.h"

#include "core/access/Credential.h"
#include "core/access/HeaderAuthoriser.h"
#include "core/access/membership/Discovery.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace latchkey::access::podpass {

namespace {

Error malformed(const QString& reason)
{
    return {Cause::BadInput, Tr::tr("The publisher's login message cannot be used: %1.").arg(reason)};
}

QList<library::CompatibleFeed> readCompatible(const QJsonArray& entries, const QUrl& source, const Secret& token)
{
    QList<library::CompatibleFeed> feeds;
    QSet<QUrl> seen{source};
    for (const QJsonValue entry : entries) {
        const QString address = entry["url"].toString().trimmed();
        const QUrl url(address);
        // These are public addresses and are stored as such, so one that holds the token is not what it claims.
        const bool holdsToken = token.reveal().size() >= 8 && address.contains(token.reveal());
        if (!http::mayLeadTo(source, url) || !url.userInfo().isEmpty() || holdsToken || seen.contains(url))
            continue;
        seen.insert(url);
        const QString title = entry["title"].toString().simplified();
        feeds.append({address, title.isEmpty() ? url.host() : title, entry["imageUrl"].toString().trimmed()});
    }
    return feeds;
}

} // namespace

Result<std::optional<Identity>> parseMessage(const QByteArray& message, const QUrl& source)
{
    if (message.size() > messageSizeLimit)
        return malformed(Tr::tr("it is larger than 256 KB"));
    const QJsonDocument document = QJsonDocument::fromJson(message);
    if (!document.isObject())
        return malformed(Tr::tr("it is not a JSON object"));
    const QJsonValue payload = document["podPassID"];
    if (payload.isUndefined())
        return std::optional<Identity>();
    if (!payload.isObject())
        return malformed(Tr::tr("its podPassID is not an object"));
    const auto identity = parsePayload(payload.toObject(), source);
    if (!identity)
        return identity.error();
    return *identity;
}

Result<Identity> parsePayload(const QJsonObject& payload, const QUrl& source)
{
    const Secret token(payload["auth"].toString());
    const QString address = payload["url"].toString().trimmed();
    if (token.reveal().trimmed().isEmpty())
        return malformed(Tr::tr("its token (auth) is blank"));
    if (!isUsableToken(token))
        return malformed(Tr::tr("its token (auth) holds control characters"));
    if (address.isEmpty())
        return malformed(Tr::tr("its feed address (url) is blank"));
    if (!http::isWebAddress(QUrl(address)))
        return malformed(Tr::tr("its feed address (url) is not a web address"));
    if (const auto checked = checkedEndpoint(QUrl(address), source); !checked)
        return checked.error();
    return Identity{Secret(token.reveal().trimmed()), Secret(address),
                    readCompatible(payload["compatible"].toArray(), source, token)};
}

} // namespace latchkey::access::podpass
