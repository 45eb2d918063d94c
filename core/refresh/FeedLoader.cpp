#include "core/refresh/FeedLoader.h"

#include "core/access/membership/Notices.h"
#include "core/base/Tr.h"
#include "core/base/Worker.h"
#include "core/feed/Encoding.h"
#include "core/feed/FeedParser.h"
#include "core/feed/extract/Extractor.h"
#include "core/http/Challenge.h"
#include "core/http/Failures.h"
#include "core/refresh/IncomingItems.h"

namespace latchkey::refresh {

using library::Validators;

/// Some hosts put a year on everything that they serve.
constexpr qint64 longestFreshness = 12 * 3600;

namespace {

void noteBrokenArchive(LoadedFeed& loaded, const Error& error)
{
    // Many archives end in a link to a page that is not there.
    if (error.cause == Cause::NotFound || error.cause == Cause::Gone)
        return;
    loaded.shortfall = Tr::tr("Older items could not be read. %1").arg(error.message);
    // Without validators the next refresh starts over, which a server that has refused a page is spared.
    if (error.cause == Cause::Unreachable || error.cause == Cause::Timeout)
        loaded.validators = {};
    else
        loaded.validators.shortfall = loaded.shortfall;
}

bool isBotWall(const http::Response& response)
{
    return response.header("cf-mitigated") == "challenge" ||
           (response.mediaType() == "text/html" &&
            feed::extractArticle(feed::toUtf8(response.body), {}).outcome == feed::Extraction::Outcome::BotWall);
}

Error refusalError(const http::Response& response)
{
    if (response.status == 403 && isBotWall(response))
        return {Cause::Server, Tr::tr("%1 blocks feed readers, and lets only browsers in.").arg(response.url.host())};
    return http::statusError(response);
}

void markSecondHand(LoadedFeed& page, const access::Grant& grant)
{
    if (grant.takesEnclosuresFrom(page.servedFrom))
        return;
    const auto mark = [](feed::Enclosure& file) { file.isSecondHand = true; };
    page.feed->podcast.forEachMedia(mark);
    for (feed::Item& item : page.feed->items) {
        item.podcast.forEachMedia(mark);
        if (item.enclosure)
            mark(*item.enclosure);
    }
}

} // namespace

void conceal(LoadedFeed& loaded, const secrets::Concealer& concealer)
{
    if (!concealer.hasLogin())
        return;
    auto& [feed, validators, servedFrom, movedTo, advisory, isRefusal, freshSeconds, shortfall, room] = loaded;
    if (feed)
        conceal(*feed, concealer);
    for (QByteArray* validator : {&validators.etag, &validators.lastModified}) {
        if (concealer.findsSecretIn(QString::fromUtf8(*validator)))
            validator->clear();
    }
    servedFrom = movedTo = QUrl();
    advisory = concealer.text(advisory);
    shortfall = concealer.text(shortfall);
    validators.shortfall = concealer.text(validators.shortfall);
}

Task<Result<http::Response>> FeedLoader::fetch(http::Request request, Validators known)
{
    request.sizeLimit = sizeLimit;
    request.headers.emplaceBack("Accept", "application/rss+xml, application/atom+xml, application/feed+json, "
                                          "application/xml;q=0.9, */*;q=0.8");
    if (!known.etag.isEmpty())
        request.headers.emplaceBack("If-None-Match", known.etag);
    if (!known.lastModified.isEmpty())
        request.headers.emplaceBack("If-Modified-Since", known.lastModified);
    const bool isConditional = !known.etag.isEmpty() || !known.lastModified.isEmpty();
    request.room = request.room ? request.room : m_budget.share();
    // In an import every answer is a whole feed.
    request.holdsServerBack = !known.wasEverRead();

    auto response = co_await m_client.fetch(std::move(request));
    const bool isRefusal = response && (response->status == 401 || response->status == 403);
    if (response && !response->isSuccess() && !isRefusal && !(response->status == 304 && isConditional))
        co_return http::statusError(*response);
    co_return response;
}

Task<Result<LoadedFeed>> FeedLoader::parse(http::Response response, Validators known)
{
    return runOn(m_workers, [response = std::move(response), known]() -> Result<LoadedFeed> {
        LoadedFeed loaded{.validators = known,
                          .servedFrom = response.url,
                          .movedTo = response.movedTo,
                          .advisory = access::advisoryIn(response),
                          .isRefusal = response.status >= 400,
                          .freshSeconds = std::min(http::freshness(response), longestFreshness),
                          .room = response.room};
        if (response.status == 304)
            return loaded;
        giveWayToOtherThreads();
        loaded.validators = {response.header("ETag"), response.header("Last-Modified"),
                             qint64(qHash(response.body, 0) | 1)};
        if (loaded.validators.bodyHash == known.bodyHash && !loaded.isRefusal) {
            loaded.validators.shortfall = known.shortfall;
            return loaded;
        }
        auto feed = feed::parseFeed(response.body,
                                    {response.url.toString(QUrl::FullyEncoded), response.header("Content-Type")});
        if (loaded.isRefusal && (!feed || feed->membership.isEmpty()))
            return refusalError(response);
        if (!feed)
            return feed.error();
        loaded.feed = std::move(*feed);
        return loaded;
    });
}

Task<feed::FeedLinks> FeedLoader::findLinks(http::Response page)
{
    return runOn(m_workers, [page = std::move(page)] {
        return feed::findFeedLinks(page.body, page.url.toString(QUrl::FullyEncoded));
    });
}

Task<LoadedFeed> FeedLoader::withArchive(LoadedFeed loaded, access::Grant grant)
{
    const Validators none;
    QSet<QString> visited;
    QSet<qint64> bodies{loaded.validators.bodyHash};
    QString next = loaded.feed->nextUrl;
    qint64 textSize = 0;
    while (!next.isEmpty() && !visited.contains(next)) {
        if (visited.size() == pageLimit || loaded.feed->items.size() > feed::itemLimit || textSize > sizeLimit) {
            loaded.shortfall =
                Tr::tr("The archive is past Latchkey's limits, so only its first %n page(s) could be read.", nullptr,
                       int(visited.size()) + 1);
            break;
        }
        visited.insert(next);
        http::Request request = grant.pageRequest(QUrl(next));
        request.room = loaded.room;
        auto page = co_await fetchAndParse(request, none);
        if (!page)
            noteBrokenArchive(loaded, page.error());
        if (!page || bodies.contains(page->validators.bodyHash))
            break;
        bodies.insert(page->validators.bodyHash);
        markSecondHand(*page, grant);
        loaded.feed->items += page->feed->items;
        for (const feed::Item& item : page->feed->items)
            textSize += item.content.size() + item.title.size() + item.guid.size() + item.link.size();
        next = page->feed->nextUrl;
    }
    co_return loaded;
}

Task<PreparedFeed> FeedLoader::prepare(LoadedFeed loaded, access::Grant grant)
{
    const bool hasItems = loaded.feed.has_value();
    const QString remark = loaded.advisory.isEmpty() ? grant.clockRemark() : loaded.advisory;
    auto work = [loaded = std::move(loaded), remark, concealer = grant.concealer()]() mutable {
        PreparedFeed prepared{.remark = concealer.clear(remark)};
        if (loaded.feed)
            prepared.items = takeIncomingItems(*loaded.feed, concealer);
        prepared.loaded = concealer.clear(std::move(loaded));
        return prepared;
    };
    if (!hasItems)
        co_return work();
    co_return co_await runOn(m_workers, std::move(work));
}

Task<Result<PreparedFeed>> FeedLoader::load(access::Grant grant, Validators known)
{
    const auto request = grant.feedRequest();
    if (!request)
        co_return request.error();
    auto loaded = co_await fetchAndParse(*request, known);
    if (!loaded)
        co_return *grant.concealer().clear(loaded.error());
    if (loaded->feed)
        markSecondHand(*loaded, grant);
    // The archive is read once; after that, whatever is new is on the first page.
    if (loaded->feed && !known.wasEverRead() && !loaded->isRefusal)
        *loaded = co_await withArchive(std::move(*loaded), grant);
    co_return co_await prepare(std::move(*loaded), grant);
}

Task<Result<LoadedFeed>> FeedLoader::fetchAndParse(http::Request request, Validators known)
{
    auto response = co_await fetch(std::move(request), known);
    if (!response)
        co_return response.error();
    co_return co_await parse(std::move(*response), known);
}

} // namespace latchkey::refresh
