#pragma once

#include "core/access/Credentials.h"
#include "core/refresh/FeedFinder.h"

namespace latchkey::refresh {

struct Subscription {
    library::FeedId feed = 0;
    bool isNew = false;
    bool wasFetched = true;
};

/// Adds subscriptions, and gives one its personal address or password anew. A failure changes nothing.
class Subscriber {
public:
    Subscriber(library::Library& library, access::Credentials& credentials, FeedLoader& loader, const Clock& clock)
        : m_library(library), m_credentials(credentials), m_loader(loader), m_clock(clock)
    {}

    /// With an address that is already followed, this finds that feed, and renews its login if one is given.
    Task<Result<Subscription>> subscribe(Wish wish);
    Task<Result<Subscription>> subscribe(FoundFeed found);

    /// For a list of feeds from elsewhere: one that cannot be fetched is kept all the same, with its error.
    Task<Result<Subscription>> subscribeOrKeep(Wish wish, QString title);

    /// Keeps the feed's history. An empty address stands for the one that it has.
    Task<Result<Subscription>> reconnect(library::FeedId feed, Wish wish);

    /// Zero if the address is not followed.
    library::FeedId find(const Secret& address);

private:
    /// The public feed whose login is this personal address, if any.
    Task<library::FeedId> findLoginAt(Secret address);
    /// `known` is what the library has of the publisher.
    Task<Result<FoundFeed>> locate(Wish wish, std::optional<library::Membership> known = std::nullopt);
    Task<Result<Subscription>> store(FoundFeed found, library::FeedId existing);

    library::Library& m_library;
    access::Credentials& m_credentials;
    FeedLoader& m_loader;
    const Clock& m_clock;
};

} // namespace latchkey::refresh
