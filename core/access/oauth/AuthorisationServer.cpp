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

/// The first of these documents that is there. A failure other than its absence is passed on.
Task<Result<QJsonObject>> firstDocument(http::Client& client, library::FeedRecord feed, QList<QUrl> addresses)
{
    addresses.removeAll(QUrl());
    addresses.erase(std::unique(addresses.begin(), addresses.end()), addresses.end());
    for (const QUrl& address : std::as_const(addresses)) {
        const auto document = co_await fetchObject(client, publicRequest(feed, address), Tr::tr("login description"));
        const bool isAbsent = document.failedWith(Cause::NotFound) || document.failedWith(Cause::BadInput) ||
                              document.failedWith(Cause::LoginRequired);
        if (!isAbsent)
            co_return document;
    }
    co_return QJsonObject();
}

} // namespace

Task<Result<AuthorisationServer>> findAuthorisationServer(http::Client& client, library::FeedRecord feed)
{
    const Terms terms = Terms::of(feed.membership);
    const QString resourceName = u"oauth-protected-resource"_s;
    const QList<QUrl> resourceAddresses{QUrl(terms.resourceMetadata), wellKnown(feed.publisher, resourceName),
                                        wellKnown(http::originOf(QUrl(feed.publisher)), resourceName)};
    const auto resource = co_await firstDocument(client, feed, resourceAddresses);
    if (!resource)
        co_return resource.error();
    const QString named = json::words(*resource, {"authorization_servers"}).value(0);
    const QString issuer = !named.isEmpty()                ? named
                           : terms.tokenEndpoint.isEmpty() ? feed.publisher
                                                           : http::originOf(QUrl(terms.tokenEndpoint));
    const QList<QUrl> serverAddresses{wellKnown(issuer, u"oauth-authorization-server"_s),
                                      QUrl(canonicalProvider(issuer) + u"/.well-known/openid-configuration"_s)};
    const auto metadata = co_await firstDocument(client, feed, serverAddresses);
    if (!metadata)
        co_return metadata.error();

    AuthorisationServer server{json::text(*metadata, {"issuer"}),
                               json::text(*metadata, {"authorization_endpoint"}),
                               json::text(*metadata, {"token_endpoint"}),
                               json::text(*metadata, {"registration_endpoint"}),
                               json::text(*metadata, {"revocation_endpoint"}),
                               json::text(*resource, {"resource"}),
                               json::words(*resource, {"scopes_supported"})};
    if (!server.issuer.isEmpty() && canonicalProvider(server.issuer) != canonicalProvider(issuer))
        co_return Error{Cause::Refused,
                        Tr::tr("The login server at %1 claims to be another one, so Latchkey will not use it.")
                            .arg(QUrl(issuer).host())};
    // A code goes back to the server that gave it out, so its two endpoints come from one document.
    if (server.authorisationEndpoint.isEmpty() || server.tokenEndpoint.isEmpty()) {
        server.authorisationEndpoint =
            terms.authorisationEndpoint.isEmpty() ? server.authorisationEndpoint : terms.authorisationEndpoint;
        server.tokenEndpoint = terms.tokenEndpoint;
    }
    if (server.revocationEndpoint.isEmpty())
        server.revocationEndpoint = terms.revocationEndpoint;
    if (server.authorisationEndpoint.isEmpty() || server.tokenEndpoint.isEmpty())
        co_return Error{Cause::NotFound,
                        Tr::tr("This publisher has no login in the browser. Use a token or your personal address.")};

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
    http::Request request = publicRequest(feed, QUrl(server.registrationEndpoint));
    request.post(QJsonObject{{"client_name", Terms::of(feed.membership).isPseudonymous() ? "Feed reader" : "Latchkey"},
                             {"application_type", "native"},
                             {"redirect_uris", QJsonArray{redirectUri}},
                             {"token_endpoint_auth_method", "none"},
                             {"grant_types", QJsonArray{"authorization_code", "refresh_token"}},
                             {"response_types", QJsonArray{"code"}}});
    const auto registered = co_await fetchObject(client, request, Tr::tr("registration"));
    if (!registered)
        co_return registered.error();
    if (json::text(*registered, {"client_id"}).isEmpty())
        co_return Error{Cause::Server, Tr::tr("%1 did not register this app.").arg(request.url.host())};
    co_return OAuthClient{json::text(*registered, {"client_id"}), Secret(json::text(*registered, {"client_secret"}))};
}

} // namespace latchkey::access
