#pragma once

#include "core/refresh/FeedLoader.h"

namespace latchkey::refresh {

/// What the listener asks to follow.
struct Wish {
    /// Of a feed, or of a web page that links one.
    Secret address;
    QString user;
    Secret password;
    /// Overrules what the address and the feed suggest.
    std::optional<bool> isPrivate;
    bool allowsHttp = false;
    /// The document that named the address, if the listener did not.
    QUrl source;
    QStringList folder;
    /// What the listener calls it, unless the publisher calls it the same.
    QString name;
    http::Pin pin;
    /// It goes to the reader account too, if there is one and the feed is not gated.
    bool joinsAccount = false;
};

struct FoundFeed {
    /// With the feed's own address, and with `isPrivate` settled.
    Wish wish;
    /// Parsed, and not yet prepared.
    LoadedFeed loaded;
    /// What it was fetched with, if that took more than the wish has.
    std::optional<access::Grant> grant;
};

/// Fetches the feed at an address, or the one that the web page there leads to.
Task<Result<FoundFeed>> findFeed(FeedLoader& loader, Wish wish);

/// The subscription and the credential that a wish amounts to.
access::Grant grantFor(const Wish& wish);

} // namespace latchkey::refresh
