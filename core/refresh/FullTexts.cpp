#include "core/refresh/FullTexts.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"
#include "core/feed/Encoding.h"
#include "core/feed/extract/Extractor.h"
#include "core/feed/html/HtmlText.h"
#include "core/http/Failures.h"

namespace latchkey::refresh {

using library::Document;
using library::ItemId;

namespace {

constexpr std::pair<Cause, const char*> refusalNames[] = {{Cause::LoginRequired, "paywall"},
                                                          {Cause::Refused, "refused"},
                                                          {Cause::NotFound, "none"},
                                                          {Cause::Gone, "none"},
                                                          {Cause::TooLarge, "none"}};

/// Null for a failure that may pass by itself.
const char* refusalName(Cause cause)
{
    const auto* found = std::ranges::find(refusalNames, cause, &std::pair<Cause, const char*>::first);
    return found == std::end(refusalNames) ? nullptr : found->second;
}

Result<QString> articleIn(const http::Response& response, const QByteArray& teaser)
{
    using Outcome = feed::Extraction::Outcome;
    const QString host = response.url.host();
    const QByteArray type = response.mediaType();
    feed::Extraction found;
    if (type.isEmpty() || type.contains("html"))
        found = feed::extractArticle(feed::toUtf8(response.body, response.header("Content-Type")),
                                     response.url.toString(QUrl::FullyEncoded));
    if (found.outcome == Outcome::BotWall || response.header("cf-mitigated") == "challenge")
        return Error{Cause::Refused,
                     Tr::tr("%1 lets only browsers in, so the article could not be fetched.").arg(host)};
    if (found.outcome == Outcome::Paywall || response.status == 401 || response.status == 402)
        return Error{Cause::LoginRequired, Tr::tr("%1 keeps this article behind a paywall.").arg(host)};
    if (response.status == 403)
        return Error{Cause::Refused, Tr::tr("%1 refused to send the article's page.").arg(host)};
    if (!response.isSuccess())
        return http::statusError(response);
    const QByteArray html = found.html.toUtf8();
    if (found.outcome == Outcome::NoArticle ||
        2 * feed::skimText(html, html.size()).size() < feed::skimText(teaser, teaser.size()).size())
        return Error{Cause::NotFound, Tr::tr("The page on %1 has no article beyond the feed's text.").arg(host)};
    return found.html;
}

/// A paywall is all that a website says of a session that has ended. It may also be for a higher tier, so the login
/// counts as good again once a page opens.
void noteSession(library::Tables& tables, library::FeedRecord feed, bool isOpen)
{
    const QDateTime end = feed.access.endsAt;
    feed.access.state = isOpen && (!end.isValid() || end > tables.changes.time) ? library::AccessState::Identified
                                                                                : library::AccessState::Expired;
    tables.feeds.update(feed);
}

FullTexts::Stored storedIn(const library::Tables& tables, ItemId item)
{
    const QJsonObject kept = json::parse(tables.documents.find(item, Document::FullText));
    return {json::text(kept, {"html"}).toUtf8(), json::text(kept, {"login"}), json::text(kept, {"edition"})};
}

QString editionOf(const feed::Item& item)
{
    return QString::number(
        crypto::shortDigest((item.title + feed::skimText(item.content, item.content.size())).toUtf8()));
}

} // namespace

bool FullTexts::Stored::isCurrentFor(const library::FeedRecord& feed, const feed::Item& item) const
{
    return isWholeFor(feed) && edition == editionOf(item);
}

FullTexts::Stored FullTexts::stored(ItemId item) const
{
    return m_library.read([item](const library::Tables& tables) { return storedIn(tables, item); });
}

std::optional<Error> FullTexts::refusal(ItemId item) const
{
    const QJsonObject kept = json::parse(m_library.read(
        [item](const library::Tables& tables) { return tables.documents.find(item, Document::PageRefusal); }));
    for (const auto& [cause, name] : refusalNames) {
        if (kept["kind"].toString() == QLatin1StringView(name))
            return Error{cause, kept["message"].toString()};
    }
    return std::nullopt;
}

Task<Result<>> FullTexts::fetch(ItemId item)
{
    const auto record = m_library.itemWithText(item);
    const auto feed = record ? m_library.feed(record->feedId) : std::nullopt;
    if (!feed)
        co_return library::unknownItemError(item);
    const Stored before = stored(item);
    if (before.isCurrentFor(*feed, *record))
        co_return Done();
    const auto fetched = co_await fetchPage(*feed, *record);
    co_return before.isWholeFor(*feed) ? Result<>(Done()) : fetched;
}

Task<Result<>> FullTexts::fetchPage(library::FeedRecord feed, library::ItemRecord record)
{
    if (record.link.isEmpty())
        co_return Error{Cause::NotFound, Tr::tr("This item names no web page.")};
    const auto grant = co_await m_credentials.grantFor(feed);
    const auto url = grant ? grant->reveal(record.link) : grant.error();
    if (!url)
        co_return url.error();
    http::Request request = grant->pageRequest(*url);
    request.headers.emplaceBack("Accept", "text/html, application/xhtml+xml;q=0.9, */*;q=0.1");
    request.sizeLimit = feed::pageSizeLimit;
    const auto response = co_await m_client.fetch(request);
    if (!response && !response.failedWith(Cause::TooLarge))
        co_return response.error();
    const auto extract = [response, teaser = record.content] {
        return response ? articleIn(*response, teaser) : response.error();
    };
    const Result<QString> article = co_await runOn(m_extracting, extract);
    const QUrl servedFrom = response ? response->url : *url;
    co_return co_await store(*grant, record, servedFrom, article);
}

Task<Result<>> FullTexts::store(access::Grant grant, library::ItemRecord record, QUrl page, Result<QString> article)
{
    const secrets::Concealer concealer = grant.concealer();
    const Error error = article ? Error() : *concealer.clear(article.error());
    if (!article && !refusalName(error.cause))
        co_return error;
    const library::ItemDocument document =
        article
            ? library::ItemDocument{Document::FullText, json::compact({{"html", *article},
                                                                       {"login", grant.feed().credential},
                                                                       {"edition", editionOf(record)}})}
            : library::ItemDocument{Document::PageRefusal,
                                    json::compact({{"kind", refusalName(error.cause)}, {"message", error.message}})};
    const bool hadCookies = grant.credential() && grant.login().maySend(access::Cargo::Cookies, page);
    const bool tellsOfSession = hadCookies && (article || error.cause == Cause::LoginRequired);
    const auto keep = [item = record.id, tellsOfSession, concealer, document,
                       asked = grant.feed()](library::Tables& tables) {
        const auto feed = tables.feeds.find(asked.id);
        if (!feed || feed->credential != asked.credential)
            return Done();
        tables.documents.store(item, concealer.clear(document));
        if (tellsOfSession)
            noteSession(tables, *feed, document.kind == Document::FullText);
        return Done();
    };
    auto kept = co_await m_library.write(keep);
    co_return kept && !article ? error : kept;
}

Task<> FullTexts::fetchWanted()
{
    const auto choose = [](const library::Tables& tables) {
        constexpr qint64 newest = 25;
        QList<QList<ItemId>> feeds;
        for (const library::FeedRecord& feed : tables.feeds.withPreferences()) {
            if (!feed.chosen().readsFullText)
                continue;
            feeds.append(tables.lists.matching({.feedId = feed.id}, newest));
            feeds.last().removeIf([&](ItemId id) {
                return !tables.documents.find(id, Document::PageRefusal).isEmpty() ||
                       storedIn(tables, id).isWholeFor(feed);
            });
        }
        return feeds;
    };
    const auto wanted = co_await m_library.readAtLength(choose);
    for (const QList<ItemId>& items : wanted ? *wanted : QList<QList<ItemId>>()) {
        for (const ItemId item : items) {
            // A site that cannot be reached now is asked again at the next refresh.
            if (const auto fetched = co_await fetch(item); !fetched && !refusalName(fetched.error().cause))
                break;
        }
    }
}

} // namespace latchkey::refresh
