#include "core/access/oauth/AuthorisationServer.h"

#include "core/access/membership/Discovery.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"

namespace latchkey::access {

namespace {

/// RFC 8414 and RFC 9728 put the well-known part between the host and the path.
QUrl wellKnown(const QString& identifier, const QString& name)
{
    const QUrl url(canonicalProvider(identifier));
    return QUrl(http::originOf(url) + u"/.well-known/"_s + name + url.path(QUrl::FullyEncoded));
}

/// The first of these documents that is there, and with an `owner`, that is its word. A failure other than its
/// absence is passed on.
Task<Result<QJsonObject>> firstDocument(http::Client& client, library::FeedRecord feed, QList<QUrl> addresses,
                                        QUrl owner = {})
{
    addresses.removeAll(QUrl());
    addresses.erase(std::unique(addresses.begin(), addresses.end()), addresses.end());
    for (const QUrl& address : std::as_const(addresses)) {
        const auto document = co_await fetchDocument(client, publicRequest(feed, address), Tr::tr("login description"));
        if (document && (owner.isEmpty() || speaksFor(owner, address, document->servedFrom)))
            co_return document->object;
        if (!document && !document.failedWith(Cause::NotFound) && !document.failedWith(Cause::BadInput) &&
            !document.failedWith(Cause::LoginRequired))
            co_return document.error();
    }
    co_return QJsonObject();
}

/// Whether there are feeds or members on this origin, which its tokens may then be for.
Task<Result<bool>> isPublisher(http::Client& client, library::FeedRecord feed, ServerFacts facts)
{
    const QString origin = http::originOf(facts.authorisationEndpoint);
    for (const QString name : {"open-membership", "oauth-protected-resource"}) {
        QList<QUrl> addresses{wellKnown(origin, name)};
        if (issuerHasTheSay(facts))
            addresses.append(wellKnown(facts.expectedIssuer, name));
        const auto document = co_await firstDocument(client, feed, addresses);
        if (!document)
            co_return document.error();
        if (document->contains(u"provider") || document->contains(u"resource"))
            co_return true;
    }
    co_return false;
}

bool hasMembersFeedAt(const QList<library::FeedRecord>& library, const QUrl& endpoint)
{
    return std::any_of(library.begin(), library.end(), [&](const library::FeedRecord& other) {
        return other.membership.exists() && (http::isWithinOrigin(QUrl(other.url), endpoint) ||
                                             http::isWithinOrigin(QUrl(publisherOf(other)), endpoint));
    });
}

Error faultError(ServerFault fault, const ServerFacts& facts, const library::FeedRecord& feed)
{
    if (fault == ServerFault::OtherResource)
        return {Cause::Refused, Tr::tr("The login description of %1 is for another site, or does not say for which, so "
                                       "Latchkey will not use it.")
                                    .arg(QUrl(feed.url).host())};
    if (fault == ServerFault::OtherIssuer)
        return {Cause::Refused, Tr::tr("The login server at %1 claims to be another one, or does not say which it is, "
                                       "so Latchkey will not use it.")
                                    .arg(QUrl(facts.expectedIssuer).host())};
    if (fault == ServerFault::SplitEndpoints)
        return {Cause::Refused, Tr::tr("You would log in at %1 and the answer would go to %2, which %1 does not vouch "
                                       "for, so Latchkey will not log in.")
                                    .arg(facts.authorisationEndpoint.host(), facts.tokenEndpoint.host())};
    return strangerError(feed, facts.authorisationEndpoint);
}

ServerFacts factsFrom(const Terms& terms, const QJsonObject& resource, const QString& issuer,
                      const QJsonObject& metadata)
{
    ServerFacts facts{.expectedIssuer = issuer,
                      .authorisationEndpoint = QUrl(json::text(metadata, {"authorization_endpoint"})),
                      .tokenEndpoint = QUrl(json::text(metadata, {"token_endpoint"}))};
    if (!resource.isEmpty())
        facts.resource = json::text(resource, {"resource"});
    if (!metadata.isEmpty())
        facts.issuer = json::text(metadata, {"issuer"});
    facts.hasEndpointsInMetadata = !facts.authorisationEndpoint.isEmpty() && !facts.tokenEndpoint.isEmpty();
    if (!facts.hasEndpointsInMetadata) {
        if (!terms.authorisationEndpoint.isEmpty())
            facts.authorisationEndpoint = QUrl(terms.authorisationEndpoint);
        facts.tokenEndpoint = QUrl(terms.tokenEndpoint);
    }
    for (const QString& served : json::words(metadata, {"protected_resources"}))
        facts.protectedResources.append(QUrl(served));
    return facts;
}

/// It gets the refresh token, so it is the token server's to name.
QString revocationEndpointOf(const ServerFacts& facts, const QJsonObject& metadata, const Terms& terms)
{
    const QString own = json::text(metadata, {"revocation_endpoint"});
    const QString named = own.isEmpty() ? terms.revocationEndpoint : own;
    const bool isVouchedFor = !own.isEmpty() && issuerHasTheSay(facts);
    return isVouchedFor || http::isWithinOrigin(facts.tokenEndpoint, QUrl(named)) ? named : QString();
}

} // namespace

Task<Result<AuthorisationServer>> findAuthorisationServer(http::Client& client, Login login,
                                                          QList<library::FeedRecord> library)
{
    const library::FeedRecord& feed = login.feed;
    const Terms terms = Terms::of(feed.membership);
    const QString resourceName = u"oauth-protected-resource"_s;
    const QList<QUrl> resourceAddresses{QUrl(terms.resourceMetadata), wellKnown(feed.publisher, resourceName),
                                        wellKnown(http::originOf(QUrl(feed.publisher)), resourceName)};
    const auto resource = co_await firstDocument(client, feed, resourceAddresses);
    if (!resource)
        co_return resource.error();

    const QString named = json::words(*resource, {"authorization_servers"}).value(0);
    const QString endpoint = terms.authorisationEndpoint.isEmpty() ? terms.tokenEndpoint : terms.authorisationEndpoint;
    const QString issuer = !named.isEmpty()     ? named
                           : endpoint.isEmpty() ? feed.publisher
                                                : http::originOf(QUrl(endpoint));
    const QList<QUrl> serverAddresses{wellKnown(issuer, u"oauth-authorization-server"_s),
                                      QUrl(canonicalProvider(issuer) + u"/.well-known/openid-configuration"_s)};
    const auto metadata = co_await firstDocument(client, feed, serverAddresses, QUrl(issuer));
    if (!metadata)
        co_return metadata.error();

    ServerFacts facts = factsFrom(terms, *resource, issuer, *metadata);
    if (facts.authorisationEndpoint.isEmpty() || facts.tokenEndpoint.isEmpty())
        co_return Error{Cause::NotFound,
                        Tr::tr("This publisher has no login in the browser. Use a token or your personal address.")};
    const Parties parties = login.parties();
    const bool isOutside = !parties.include(facts.authorisationEndpoint);
    if (isOutside) {
        const auto publishes = co_await isPublisher(client, feed, facts);
        if (!publishes)
            co_return publishes.error();
        facts.belongsToPublisher = *publishes || hasMembersFeedAt(library, facts.authorisationEndpoint);
    }
    if (const ServerFault fault = judgeServer(parties, facts); fault != ServerFault::None)
        co_return faultError(fault, facts, feed);

    // A server that may have other customers is always told whom the token is for.
    AuthorisationServer server{facts.issuer.value_or(QString()),
                               facts.authorisationEndpoint.toString(QUrl::FullyEncoded),
                               facts.tokenEndpoint.toString(QUrl::FullyEncoded),
                               json::text(*metadata, {"registration_endpoint"}),
                               revocationEndpointOf(facts, *metadata, terms),
                               facts.resource.value_or(isOutside ? feed.publisher : QString()),
                               json::words(*resource, {"scopes_supported"}),
                               json::flag(*metadata, {"authorization_response_iss_parameter_supported"}) == true,
                               json::words(*metadata, {"token_endpoint_auth_methods_supported"})};
    const QStringList offered = json::words(*metadata, {"scopes_supported"});
    if (server.scopes.isEmpty() && offered.contains(u"openid"))
        server.scopes.append(u"openid"_s);
    if (offered.contains(u"offline_access") && !server.scopes.contains(u"offline_access"))
        server.scopes.append(u"offline_access"_s);
    for (const QJsonObject& document : {*resource, *metadata}) {
        const QStringList algorithms = json::words(document, {"dpop_signing_alg_values_supported"});
        if (!algorithms.isEmpty() && !algorithms.contains(u"EdDSA"))
            server.keyAlgorithm = crypto::SigningKey::Algorithm::Es256;
    }
    co_return server;
}

Task<Result<OAuthClient>> registerClient(http::Client& client, library::FeedRecord feed, AuthorisationServer server,
                                         QString redirectUri)
{
    if (server.registrationEndpoint.isEmpty()) {
        const QString given = json::text(feed.membership.discovery, {"client_id", "oauth.client_id"});
        co_return OAuthClient{given.isEmpty() ? u"latchkey"_s : given};
    }
    const QString basic = u"client_secret_basic"_s;
    const auto takes = [&](const QString& method) {
        return server.clientMethods.isEmpty() || server.clientMethods.contains(method);
    };
    const QString withSecret = takes(basic) ? basic : u"client_secret_post"_s;
    http::Request request = publicRequest(feed, QUrl(server.registrationEndpoint));
    request.post(QJsonObject{{"client_name", Terms::of(feed.membership).isPseudonymous() ? "Feed reader" : "Latchkey"},
                             {"application_type", "native"},
                             {"redirect_uris", QJsonArray{redirectUri}},
                             {"token_endpoint_auth_method", takes(u"none"_s) ? u"none"_s : withSecret},
                             {"grant_types", QJsonArray{"authorization_code", "refresh_token"}},
                             {"response_types", QJsonArray{"code"}}});
    const auto registered = co_await fetchObject(client, request, Tr::tr("registration"));
    if (!registered)
        co_return registered.error();
    if (json::text(*registered, {"client_id"}).isEmpty())
        co_return Error{Cause::Server, Tr::tr("%1 did not register this app.").arg(request.url.host())};
    // The server has the last word on the method.
    const QString stated = json::text(*registered, {"token_endpoint_auth_method"});
    const Secret secret(stated == u"none" ? QString() : json::text(*registered, {"client_secret"}));
    const bool isBasic = !secret.isEmpty() && (stated.isEmpty() ? withSecret : stated) == basic;
    co_return OAuthClient{json::text(*registered, {"client_id"}), secret, isBasic ? basic : QString()};
}

} // namespace latchkey::access
