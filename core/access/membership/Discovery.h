#pragma once

#include "core/access/membership/Terms.h"
#include "core/http/Client.h"

namespace latchkey::access {

/// A request without a credential to something that a feed names. A pseudonymous publisher is not told which app asks.
http::Request publicRequest(const library::FeedRecord& feed, const QUrl& url);

/// Checks an address that is about to get a credential, a payment or a listener.
Result<QUrl> checkedEndpoint(const QUrl& url, const QUrl& source);

/// Fetches a JSON object. The failure for anything else names it as `what`.
Task<Result<QJsonObject>> fetchObject(http::Client& client, http::Request request, QString what);

struct Discovered {
    QJsonObject document;
    bool isVerified = false;
};

/// Finds the discovery document of the feed's provider. Fails with `Cause::Refused` if it names another provider, with
/// `Cause::BadInput` if it is malformed, and with `Cause::NotFound` if there is none.
Task<Result<Discovered>> discover(http::Client& client, library::FeedRecord feed);

bool isDiscoveryDue(const library::Membership& membership, const QDateTime& now);
/// A document that cannot be fetched just now stays as it was.
void takeDiscovery(library::FeedRecord& feed, const Result<Discovered>& found, const QDateTime& now);

/// Whom a new login to this feed is with: its provider, if that is verified or is where the feed is, and else the
/// feed's own origin.
QString publisherOf(const library::FeedRecord& feed);

} // namespace latchkey::access
