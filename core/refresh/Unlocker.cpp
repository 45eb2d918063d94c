#include "core/refresh/Unlocker.h"

#include "core/access/membership/Discovery.h"
#include "core/access/membership/Sessions.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/feed/Encoding.h"
#include "core/feed/FeedParser.h"
#include "core/feed/Text.h"
#include "core/http/Failures.h"
#include "core/refresh/FeedStore.h"
#include "core/refresh/IncomingItems.h"

#include <QRegularExpression>

namespace latchkey::refresh {

using access::Terms;
using library::ItemRecord;

namespace {

/// The answer may be a feed, one item in any format, a web page or plain text.
feed::Feed readUnlocked(const http::Response& response, const ItemRecord& wanted)
{
    static const QRegularExpression loneItem(uR"(^\s*(<\?xml[^>]*>\s*)?<(item|entry)\b)"_s);
    QByteArray text = feed::toUtf8(response.body, response.header("Content-Type"));
    const QRegularExpressionMatch lone = loneItem.match(QString::fromUtf8(text.left(200)));
    if (QJsonObject object = json::parse(text); !object.isEmpty() && !object.contains(u"items")) {
        object = object.value(u"item").toObject(object);
        object["content_html"] = json::text(object, {"content_html", "content", "html", "body", "description"});
        if (const QJsonValue enclosure = object["enclosure"]; enclosure.isObject())
            object["attachments"] =
                QJsonArray{QJsonObject{{"url", enclosure["url"]}, {"mime_type", enclosure["type"]}}};
        text = json::compact({{"title", ""}, {"items", QJsonArray{object}}});
    } else if (lone.hasMatch()) {
        const QByteArray root = lone.captured(2) == u"item" ? "channel>" : "feed>";
        text = '<' + root + text.mid(lone.capturedEnd(1) < 0 ? 0 : lone.capturedEnd(1)) + "</" + root;
    }
    auto parsed = feed::parseFeed(text, {response.url.toString(QUrl::FullyEncoded)});
    if (!parsed)
        return {.items = {{.content = response.mediaType() == "text/plain" ? feed::textToHtml(QString::fromUtf8(text))
                                                                           : text}}};
    if (parsed->items.size() > 1)
        parsed->items.removeIf(
            [&](const feed::Item& item) { return item.guid != wanted.guid && item.link != wanted.link; });
    return *parsed;
}

} // namespace

bool isUnlocked(const ItemRecord& item, const QDateTime& now)
{
    return item.gating.admitted || item.gating.levelAt(now) == feed::Level::Open;
}

bool Unlocker::canUnlock(const ItemRecord& item, const library::FeedRecord& feed) const
{
    if (!item.gating.isEverGated() || item.gating.hasFullText)
        return false;
    const bool mayAsk = feed.isLoggedIn() || item.gating.levelAt(m_clock.now()) == feed::Level::Open;
    return mayAsk && (!item.gating.unlockUrl.isEmpty() ||
                      (!item.gating.admitted && !Terms::of(feed.membership).unlockUrl.isEmpty()));
}

Task<Result<>> Unlocker::unlock(library::ItemId item)
{
    const auto record = m_library.item(item);
    const auto feed = record ? m_library.feed(record->feedId) : std::nullopt;
    if (!feed || !canUnlock(*record, *feed))
        co_return Done();
    const Terms terms = Terms::of(feed->membership);
    const auto grant = co_await m_credentials.grantFor(*feed);
    const auto url =
        grant ? grant->reveal(record->gating.unlockUrl.isEmpty() ? terms.unlockUrl : record->gating.unlockUrl)
              : grant.error();
    if (!url)
        co_return url.error();
    Result<> unlocked = Done();
    if (*url != QUrl(terms.tokenEndpoint) && *url != QUrl(json::text(feed->membership.discovery, {"endpoints.token"})))
        unlocked = co_await fetchContent(*grant, *record, *url);
    else if (grant->credential())
        unlocked = co_await exchangeAndRefresh(*grant);
    if (!unlocked)
        noteRefusal(m_library, feed->id, unlocked.error(), m_clock.now());
    co_return unlocked;
}

Task<Result<>> Unlocker::exchangeAndRefresh(access::Grant grant)
{
    const access::Login login{grant.feed(), *grant.credential()};
    if (login.credential.token.isEmpty()) {
        const auto renewed = co_await m_sessions.renewed(login);
        if (!renewed)
            co_return renewed.error();
    }
    const auto refreshed = co_await m_refresher.refresh(login.feed.id, Refresher::Mode::Unconditional);
    if (!refreshed)
        co_return refreshed.error();
    co_return Done();
}

Task<Result<>> Unlocker::fetchContent(access::Grant grant, ItemRecord item, QUrl url)
{
    // The channel's address serves every item, so it is told which.
    const bool isOwn = !item.gating.unlockUrl.isEmpty();
    const bool posts = (isOwn ? item.gating.unlockMethod : Terms::of(grant.feed().membership).unlockMethod) == u"POST";
    http::Request request = grant.endpointRequest(isOwn || posts ? url : http::withQuery(url, {{"guid", item.guid}}));
    if (posts)
        request.post(QJsonObject{{"guid", item.guid}});
    request.obeysBackoff = true;
    request.sizeLimit = 16 * http::megabyte;
    const auto response = co_await m_client.fetch(request);
    if (!response)
        co_return response.error();
    if (response->status == 402 || response->status == 403)
        co_return Error{Cause::Refused, Tr::tr("Your membership does not include this.")};
    if (!response->isSuccess())
        co_return http::statusError(*response);

    // Parsed on the writer's thread, to keep it off this one.
    const auto store = [answer = *response, item, login = grant.feed().credential,
                        concealer = grant.concealer()](library::Tables& tables) {
        feed::Feed parsed = readUnlocked(answer, item);
        const auto full = takeIncomingItems(parsed, concealer).value(0);
        const auto feed = tables.feeds.find(item.feedId);
        const bool isWhole =
            (!full->item.content.isEmpty() || full->item.enclosure) && feed && feed->credential == login;
        if (isWhole)
            tables.items.storeUnlocked(item.id, item.feedId, full);
        return isWhole;
    };
    const auto stored = co_await m_library.write(store);
    if (!stored)
        co_return stored.error();
    if (!*stored)
        co_return Error{Cause::Server, Tr::tr("%1 sent nothing for this item.").arg(url.host())};
    co_return Done();
}

} // namespace latchkey::refresh
