#include "core/access/membership/Discovery.h"

#include "core/access/HeaderAuthoriser.h"
#include "core/access/Recipients.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"
#include "core/http/Failures.h"

#include <QJsonDocument>

namespace latchkey::access {

namespace {

QList<QUrl> discoveryAddresses(const Terms& terms)
{
    const QString wellKnown = u"/.well-known/open-membership"_s;
    const QUrl provider(terms.provider);
    const QUrl named(terms.discoveryUrl);
    QList<QUrl> addresses{QUrl(http::originOf(provider) + wellKnown)};
    if (!provider.path().isEmpty())
        addresses << QUrl(addresses.first().toString() + provider.path()) << QUrl(terms.provider + wellKnown);
    // Only the provider's own origin can vouch for it, so a document elsewhere is the last resort.
    if (!named.isEmpty()) {
        addresses.removeAll(named);
        addresses.insert(http::isWithinOrigin(provider, named) ? 0 : addresses.size(), named);
    }
    return addresses;
}

bool isLasting(const Error& error)
{
    return error.cause == Cause::Refused || error.cause == Cause::BadInput || error.cause == Cause::NotFound;
}

} // namespace

http::Request discreetly(http::Request request)
{
    request.headers.emplaceBack("User-Agent", "Mozilla/5.0");
    return request;
}

http::Request publicRequest(const library::FeedRecord& feed, const QUrl& url)
{
    const http::Request request{.url = url, .source = QUrl(feed.url), .pin = feed.chosen().pin};
    return Terms::of(feed.membership).isPseudonymous() ? discreetly(request) : request;
}

http::Request mindingPrivacy(http::Request request, const QList<library::FeedRecord>& feeds)
{
    const auto isPseudonymousThere = [&](const library::FeedRecord& feed) {
        const Parties parties{.feed = QUrl(feed.url), .publisher = QUrl(providerIn(feed.membership.declared))};
        return parties.include(request.url) && Terms::of(feed.membership).isPseudonymous();
    };
    return std::any_of(feeds.begin(), feeds.end(), isPseudonymousThere) ? discreetly(request) : request;
}

Result<QUrl> checkedEndpoint(const QUrl& url, const QUrl& source)
{
    if (!http::mayLeadTo(source, url))
        return Error{Cause::Refused,
                     Tr::tr("The publisher points to an address that is not on the web, which is not allowed.")};
    if (!http::isSecure(url))
        return Error{Cause::Refused, insecureTransportError(url).message};
    return url;
}

Error strangerError(const library::FeedRecord& feed, const QUrl& endpoint)
{
    const QString host = QUrl(feed.url).host();
    if (isUnvouched(feed) && http::isWithinOrigin(QUrl(providerIn(feed.membership.declared)), endpoint))
        return {Cause::Refused, Tr::tr("This feed names %1 as its provider, but %1 does not say that it has feeds on "
                                       "%2, so its login was not given to this one.")
                                    .arg(endpoint.host(), host)};
    return {Cause::Refused, Tr::tr("This feed leads to a login at %1, which is neither its own host nor its "
                                   "provider's, so nothing was sent there.")
                                .arg(endpoint.host())};
}

Task<Result<Document>> fetchDocument(http::Client& client, http::Request request, QString what)
{
    if (const auto checked = checkedEndpoint(request.url, request.source); !checked)
        co_return checked.error();
    if (request.method == "GET")
        request.headers.prepend({"Accept", "application/json"});
    request.obeysBackoff = false;
    const auto response = co_await client.fetch(request);
    if (!response)
        co_return response.error();
    if (!response->isSuccess())
        co_return http::statusError(*response);
    if (!http::isSecure(response->url))
        co_return Error{Cause::Refused, insecureTransportError(response->url).message};
    const QJsonDocument document = QJsonDocument::fromJson(response->body);
    if (!document.isObject())
        co_return Error{Cause::BadInput,
                        Tr::tr("The %1 from %2 is malformed: it is not a JSON object.").arg(what, request.url.host())};
    co_return Document{document.object(), response->url};
}

Task<Result<QJsonObject>> fetchObject(http::Client& client, http::Request request, QString what)
{
    const auto document = co_await fetchDocument(client, std::move(request), std::move(what));
    if (!document)
        co_return document.error();
    co_return document->object;
}

Task<Result<Discovered>> discover(http::Client& client, library::FeedRecord feed, secrets::Concealer concealer)
{
    const Terms terms = Terms::of(feed.membership);
    if (!http::isWebAddress(QUrl(terms.provider)))
        co_return Error{Cause::NotFound, Tr::tr("This feed names no Open Membership provider.")};
    std::optional<Error> failure;
    for (const QUrl& address : discoveryAddresses(terms)) {
        const auto document =
            co_await fetchDocument(client, publicRequest(feed, address), Tr::tr("discovery document"));
        const QString named = document ? providerIn(document->object) : QString();
        if (named == terms.provider)
            co_return Discovered{concealer.clear(document->object),
                                 speaksFor(QUrl(terms.provider), address, document->servedFrom)};
        const Error error =
            !document ? document.error()
            : named.isEmpty()
                ? Error{Cause::BadInput, Tr::tr("The discovery document from %1 is malformed: it names no provider.")
                                             .arg(address.host())}
                : Error{Cause::Refused, Tr::tr("Provider mismatch: the feed names %1, but its discovery document names "
                                               "%2. Latchkey will not log in to it.")
                                            .arg(terms.provider, named)};
        if (!failure || failure->cause == Cause::NotFound)
            failure = error;
    }
    co_return *concealer.clear(*failure);
}

bool isDiscoveryDue(const library::Membership& membership, const QDateTime& now)
{
    const qint64 age = membership.discoveredAt.secsTo(now);
    const qint64 lifetime = membership.problem.isEmpty() ? 24 * 3600 : 3600;
    return membership.exists() && (!membership.discoveredAt.isValid() || age < 0 || age > lifetime);
}

void takeDiscovery(library::FeedRecord& feed, const Result<Discovered>& found, const QDateTime& now)
{
    library::Membership& membership = feed.membership;
    membership.discoveredAt = now;
    if (found || isLasting(found.error())) {
        membership.discovery = found ? *found->document : QJsonObject();
        membership.isVerified = found && found->isVerified;
    }
    // A publisher that needs no endpoints need not have the document.
    membership.problem =
        !membership.discovery.isEmpty() || found.failedWith(Cause::NotFound) ? QString() : found.error().message;
    if (feed.isLoggedIn() && feed.publisher.isEmpty() && feed.access.method != library::Method::PodPass &&
        feed.access.method != library::Method::Website)
        feed.publisher = publisherOf(feed);
}

QString publisherOf(const library::FeedRecord& feed, const QUrl& address)
{
    const library::Membership& membership = feed.membership;
    QList<QUrl> vouched;
    if (membership.isVerified) {
        vouched.append(QUrl(membership.trustedOrigin));
        for (const char* path : {"feed_url", "feed", "feeds", "endpoints.feed", "token_endpoint", "endpoints.token",
                                 "endpoints.token_endpoint"}) {
            for (const QJsonValue& named : json::list(membership.discovery, {path}))
                vouched.append(QUrl(named.toString(json::text(named, {"url", "feed_url"}))));
        }
    }
    const QUrl location = address.isEmpty() ? QUrl(feed.url) : address;
    const QString provider = providerIn(membership.declared);
    return isProviderOf(location, QUrl(provider), vouched) ? provider : http::originOf(location);
}

bool isUnvouched(library::FeedRecord feed)
{
    feed.membership.trustedOrigin.clear();
    return feed.membership.isVerified && publisherOf(feed) != providerIn(feed.membership.declared);
}

} // namespace latchkey::access
