#pragma once

#include "core/access/membership/Terms.h"
#include "core/http/Client.h"
#include "core/secrets/Concealer.h"

namespace latchkey::access {

/// With a User-Agent that does not tell which app asks.
http::Request discreetly(http::Request request);

/// A request without a credential to something that a feed names. A pseudonymous publisher is not told which app asks.
http::Request publicRequest(const library::FeedRecord& feed, const QUrl& url);

/// The same for a request that no feed has named: discreet if one of these feeds has a pseudonymous publisher there.
http::Request mindingPrivacy(http::Request request, const QList<library::FeedRecord>& feeds);

/// Checks an address that is about to get a credential, a payment or a listener.
Result<QUrl> checkedEndpoint(const QUrl& url, const QUrl& source);

/// For an endpoint that is neither on the feed's origin nor on its provider's.
Error strangerError(const library::FeedRecord& feed, const QUrl& endpoint);

struct Document {
    QJsonObject object;
    QUrl servedFrom;
};

/// Fetches a JSON object. The failure for anything else names it as `what`.
Task<Result<Document>> fetchDocument(http::Client& client, http::Request request, QString what);
Task<Result<QJsonObject>> fetchObject(http::Client& client, http::Request request, QString what);

struct Discovered {
    secrets::Cleared<QJsonObject> document;
    bool isVerified = false;
};

/// Finds the discovery document of the feed's provider. Fails with `Cause::Refused` if it names another provider, with
/// `Cause::BadInput` if it is malformed, and with `Cause::NotFound` if there is none.
Task<Result<Discovered>> discover(http::Client& client, library::FeedRecord feed, secrets::Concealer concealer);

bool isDiscoveryDue(const library::Membership& membership, const QDateTime& now);
/// A document that cannot be fetched just now stays as it was.
void takeDiscovery(library::FeedRecord& feed, const Result<Discovered>& found, const QDateTime& now);

/// Whom a new login to this feed is with: its provider, if the feed is that provider's own, and else the feed's origin.
/// `address` is where the members' feed is, if that is elsewhere.
QString publisherOf(const library::FeedRecord& feed, const QUrl& address = {});
/// The feed's provider has a discovery document, which does not name the feed's origin.
bool isUnvouched(library::FeedRecord feed);

} // namespace latchkey::access
