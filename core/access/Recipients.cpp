#include "core/access/Recipients.h"

#include "core/base/Tr.h"
#include "core/http/Address.h"

namespace latchkey::access {

using http::isWithinOrigin;
using library::Method;

namespace {

bool isOnOneOf(const QList<QUrl>& origins, const QUrl& url)
{
    return std::any_of(origins.begin(), origins.end(), [&](const QUrl& origin) { return isWithinOrigin(origin, url); });
}

/// As `api.show.example` is below `www.show.example`.
bool isBelow(const QUrl& url, const QUrl& site)
{
    const QString host = site.host();
    return !host.isEmpty() && url.host().endsWith(u'.' + (host.startsWith(u"www.") ? host.mid(4) : host));
}

Verdict sendIf(bool isAllowed, Verdict otherwise)
{
    return isAllowed ? Verdict::Send : otherwise;
}

} // namespace

bool Parties::include(const QUrl& url) const
{
    return isOnOneOf({feed, publisher}, url);
}

Verdict judge(Cargo cargo, const Parties& parties, const Destination& destination)
{
    const QUrl& url = destination.url;
    const bool isDowngrade = destination.followsHttps && url.scheme() != u"https";
    const bool isSafe = http::isSecure(url) && !isDowngrade;
    const bool isTolerated = parties.allowsHttp && !isDowngrade &&
                             (parties.method == Method::HttpBasic || parties.method == Method::UrlToken);
    const bool isOwn = parties.include(url);
    const bool isPublishers = isSafe && isWithinOrigin(parties.publisher, url);
    switch (cargo) {
    case Cargo::Authorisation:
        if (isOwn)
            return sendIf(isSafe || isTolerated, Verdict::Refuse);
        return sendIf(isSafe && parties.method == Method::PodPass && isWithinOrigin(destination.listed, url),
                      Verdict::Withhold);
    case Cargo::AddressToken:
        return sendIf(isSafe || isTolerated, Verdict::Refuse);
    case Cargo::Proof:
        return sendIf(isSafe && isOwn && !parties.publisher.isEmpty(), Verdict::Withhold);
    case Cargo::Claim:
        return sendIf(isSafe && isOwn, Verdict::Refuse);
    case Cargo::AnonymousCredential:
        return sendIf(isPublishers && parties.privacy != Privacy::PseudonymousRequired, Verdict::Refuse);
    case Cargo::IdentifyingCredential:
        return sendIf(isPublishers && parties.privacy == Privacy::Standard, Verdict::Refuse);
    case Cargo::Actor:
        return sendIf(isSafe && isOwn && parties.privacy != Privacy::PseudonymousRequired, Verdict::Withhold);
    case Cargo::Cookies:
        return sendIf(isSafe && parties.method == Method::Website && isOnSite(parties.site, url) &&
                          url.scheme() == parties.site.scheme(),
                      Verdict::Withhold);
    }
    return Verdict::Refuse;
}

bool isOnSite(const QUrl& site, const QUrl& url)
{
    constexpr int httpsPort = 443;
    const bool isItsHost = url.host() == site.host() || u"www."_s + url.host() == site.host() || isBelow(url, site);
    return !site.host().isEmpty() && isItsHost && url.port(httpsPort) == site.port(httpsPort);
}

bool speaksFor(const QUrl& owner, const QUrl& asked, const QUrl& answered)
{
    const bool isWellKnown = asked.path().startsWith(u"/.well-known/") && !asked.path().contains(u"..");
    return isWithinOrigin(owner, asked) && (isWellKnown || isWithinOrigin(owner, answered));
}

bool isProviderOf(const QUrl& feed, const QUrl& provider, const QList<QUrl>& vouched)
{
    return isWithinOrigin(feed, provider) || isOnOneOf(vouched + QList{provider}, feed);
}

bool mayAdoptAt(const QUrl& endpoint, const QUrl& compatible, const QUrl& servedFrom, const QList<QUrl>& issuer)
{
    // Anyone on the network could have put their own endpoint into a feed that came over plain HTTP.
    const bool isItsOwnWord = http::isSecure(compatible) && isWithinOrigin(compatible, servedFrom);
    return http::isSecure(endpoint) && (isItsOwnWord || isOnOneOf(issuer + QList{compatible}, endpoint));
}

bool issuerHasTheSay(const ServerFacts& facts)
{
    return facts.hasEndpointsInMetadata && isWithinOrigin(QUrl(facts.expectedIssuer), facts.authorisationEndpoint);
}

ServerFault judgeServer(const Parties& parties, const ServerFacts& facts)
{
    if (facts.resource && !parties.include(QUrl(*facts.resource)))
        return ServerFault::OtherResource;
    if (facts.issuer && canonicalProvider(*facts.issuer) != canonicalProvider(facts.expectedIssuer))
        return ServerFault::OtherIssuer;
    if (!isWithinOrigin(facts.authorisationEndpoint, facts.tokenEndpoint) && !issuerHasTheSay(facts))
        return ServerFault::SplitEndpoints;
    if (parties.include(facts.authorisationEndpoint))
        return ServerFault::None;
    const bool servesUs = issuerHasTheSay(facts) && !facts.protectedResources.isEmpty()
                              ? std::any_of(facts.protectedResources.begin(), facts.protectedResources.end(),
                                            [&](const QUrl& resource) { return parties.include(resource); })
                              : !facts.belongsToPublisher;
    return servesUs ? ServerFault::None : ServerFault::OtherPublisher;
}

bool isAnswerOf(const QString& issuer, const QUrl& authorisationEndpoint, bool promisesIss, const QString& iss)
{
    if (iss.isEmpty())
        return !promisesIss;
    return issuer.isEmpty() ? isWithinOrigin(authorisationEndpoint, QUrl(iss)) : iss == issuer;
}

bool isTokenFor(const Parties& parties, const QUrl& server, const QStringList& audience)
{
    bool namesStranger = false;
    for (const QString& name : audience) {
        const QUrl url(name);
        if (parties.include(url) || isBelow(url, parties.feed) || isBelow(url, parties.publisher))
            return true;
        namesStranger = namesStranger || (http::isWebAddress(url) && !isWithinOrigin(server, url));
    }
    return !namesStranger || parties.include(server);
}

} // namespace latchkey::access
