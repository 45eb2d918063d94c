#include "core/fediverse/Comments.h"

#include "core/access/membership/Discovery.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/fediverse/Object.h"
#include "core/fediverse/Status.h"
#include "core/fediverse/WebFinger.h"
#include "core/http/Address.h"
#include "core/http/Failures.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::fediverse {

namespace {

/// Its author is known only by an address, since looking each up would tell their hosts of the listener.
std::optional<Post> readComment(const QJsonValue& object, const QUrl& root)
{
    auto post = readObject(object.toObject(), root);
    if (!post || !post->published.isValid())
        return std::nullopt;
    const QUrl actor(addressIn(object["attributedTo"]));
    post->author = actor.path().section(u'/', -1, -1, QString::SectionSkipEmpty).remove(u'@');
    post->handle = post->author + u'@' + actor.host();
    return *post;
}

} // namespace

Task<Result<Listing>> Comments::of(library::ItemId item)
{
    const library::ItemRecord record = m_library.itemWithText(item).value_or(library::ItemRecord());
    const QString address = record.podcast.commentsUrl;
    if (address.isEmpty() || secrets::isSealed(address))
        co_return Error{Cause::NotFound, Tr::tr("This episode names no place for comments.")};
    const QUrl source(m_library.feed(record.feedId).value_or(library::FeedRecord()).url);
    if (!m_api.profile().server.isEmpty()) {
        const auto status = co_await m_places.resolve(address);
        if (status)
            co_return co_await m_places.conversationOfStatus(*status);
    }
    auto posts = co_await byPublicApi(QUrl(address), source);
    if (!posts)
        posts = co_await byActivityPub(QUrl(address), source);
    if (!posts)
        co_return posts.error();
    const auto store = [posts = *posts, address](library::Tables& tables) {
        Listing listing;
        for (Post post : posts) {
            // That server's ids mean nothing at home, and its word replaces no post that the timeline has.
            post.statusId = post.entryId = post.accountId = post.poll.id = QString();
            post.quote = post.mentionIds = {};
            post.uri = post.entry = address + u'#' + QString::number(listing.posts.size());
            tables.posts.store(post.asIncoming(address, false), false);
            listing.posts.append(tables.posts.withEntry(post.entry));
        }
        return listing;
    };
    co_return co_await m_library.write(store);
}

Task<Result<QJsonObject>> Comments::fetch(http::Request request)
{
    const auto response = co_await m_client.fetch(access::mindingPrivacy(request, m_library.feedsWithMembership()));
    if (!response)
        co_return response.error();
    if (response->status == 401)
        co_return Error{
            Cause::Refused,
            Tr::tr("%1 shows its comments only to those with a fediverse account.").arg(request.url.host())};
    if (!response->isSuccess())
        co_return http::statusError(*response);
    co_return json::parse(response->body);
}

Task<Result<QList<Post>>> Comments::byPublicApi(QUrl post, QUrl source)
{
    const QString path =
        http::originOf(post) + apiPath("statuses", post.path().section(u'/', -1, -1, QString::SectionSkipEmpty));
    http::Request request{.url = QUrl(path), .source = source};
    const auto status = co_await fetch(request);
    const auto root = status ? readStatus(*status) : std::nullopt;
    if (!root)
        co_return unknownPostError();
    request.url = QUrl(path + u"/context"_s);
    const auto context = co_await fetch(request);
    if (!context)
        co_return context.error();
    QList<Post> posts{*root};
    for (const QJsonValue& reply : json::list(*context, {"descendants"})) {
        if (const auto read = readStatus(reply))
            posts.append(*read);
    }
    co_return posts;
}

Task<Result<QList<Post>>> Comments::byActivityPub(QUrl post, QUrl source)
{
    constexpr int pageLimit = 10;
    http::Request request = activityRequest({.url = post, .source = source});
    const auto object = co_await fetch(request);
    if (!object)
        co_return object.error();
    QList<Post> posts;
    if (const auto root = readComment(*object, post))
        posts.append(*root);
    QJsonValue page = json::value(*object, {"comments", "replies"});
    for (int count = 0; count < pageLimit && (page.isObject() || page.isString()); ++count) {
        if (page.isString()) {
            request.url = QUrl(page.toString());
            if (!http::isWithinOrigin(post, request.url))
                break;
            const auto fetched = co_await fetch(request);
            page = fetched ? *fetched : QJsonObject();
        }
        for (const QJsonValue& reply : json::list(page, {"orderedItems", "items"})) {
            if (const auto read = readComment(reply, QUrl(json::text(reply, {"id"}))))
                posts.append(*read);
        }
        page = json::value(page, {"first", "next"});
    }
    if (posts.isEmpty())
        co_return Error{Cause::BadInput, Tr::tr("%1 does not speak ActivityPub at this address.").arg(post.host())};
    co_return posts;
}

} // namespace latchkey::fediverse
