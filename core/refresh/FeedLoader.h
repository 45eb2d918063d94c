#pragma once

#include "core/access/Grant.h"
#include "core/feed/html/FeedLinks.h"
#include "core/http/Client.h"

namespace latchkey::refresh {

/// What a fetch of a feed gave.
struct LoadedFeed {
    /// Empty when nothing has changed.
    std::optional<feed::Feed> feed;
    library::Validators validators;
    QUrl servedFrom;
    QUrl movedTo;
    /// What the publisher remarked beside the feed.
    QString advisory;
    /// It came with a refusal, so it is what anyone may see.
    bool isRefusal = false;
    qint64 freshSeconds = 0;
    /// Why the archive is not whole, if a limit or a failure ended it.
    QString shortfall;
    /// Its share of the memory for feeds that are on their way into the library.
    std::shared_ptr<Budget::Share> room;
};

void conceal(LoadedFeed& loaded, const secrets::Concealer& concealer);

/// The same, fit to be stored.
struct PreparedFeed {
    /// Without its items.
    secrets::Cleared<LoadedFeed> loaded;
    QList<secrets::Cleared<library::IncomingItem>> items;
    secrets::Cleared<QString> remark;
};

/// Fetches feeds, and parses them on worker threads.
class FeedLoader {
public:
    static constexpr qint64 sizeLimit = 256 * http::megabyte;
    static constexpr int pageLimit = 500;

    explicit FeedLoader(http::Client& client) : m_client(client) {}

    /// A conditional GET, where `known` has validators. Any status but a success or a 304 is an error,
    /// except for a refusal that brings the public feed or an OAuth challenge along.
    Task<Result<http::Response>> fetch(http::Request request, library::Validators known);
    Task<Result<LoadedFeed>> parse(http::Response response, library::Validators known);
    Task<Result<LoadedFeed>> fetchAndParse(http::Request request, library::Validators known);
    Task<feed::FeedLinks> findLinks(http::Response page);

    /// Adds the items of the pages behind `rel="next"`. A page that fails ends the archive there.
    Task<LoadedFeed> withArchive(LoadedFeed loaded, access::Grant grant);
    Task<PreparedFeed> prepare(LoadedFeed loaded, access::Grant grant);

    http::Client& client() { return m_client; }

    /// Fetches, parses and prepares the feed that `grant` leads to.
    Task<Result<PreparedFeed>> load(access::Grant grant, library::Validators known);

private:
    http::Client& m_client;
    /// In bytes of XML, which take about four times as much while they are read.
    Budget m_budget{12 * http::megabyte};
    QThreadPool m_workers;
};

} // namespace latchkey::refresh
