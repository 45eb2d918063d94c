#include "core/fediverse/Places.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"

namespace latchkey::fediverse {

Task<Result<Listing>> Places::conversation(library::PostId id)
{
    const Post post = m_statuses.find(id);
    if (post.uri.isEmpty())
        co_return unknownPostError();
    Result<QString> statusId = post.statusId;
    if (post.statusId.isEmpty())
        statusId = co_await resolve(post.uri);
    if (!statusId)
        co_return Listing{{id}};
    const auto found = co_await conversationOfStatus(*statusId);
    if (!found.failedWith(Cause::NotFound) || post.statusId.isEmpty())
        co_return found;
    const auto verified = co_await m_statuses.verify(id);
    co_return verified ? found : verified.error();
}

Task<Result<Listing>> Places::conversationOfStatus(QString statusId)
{
    const auto asking = m_api.gather(apiPath("statuses", statusId, u"/context"_s));
    const auto status = co_await m_api.get(apiPath("statuses", statusId));
    if (!status)
        co_return status.failedWith(Cause::NotFound) ? Error{Cause::NotFound, Tr::tr("This post has been deleted.")}
                                                     : status.error();
    const auto context = co_await asking;
    if (!context && !context.failedWith(Cause::NotFound))
        co_return context.error();
    const Gathering around = context ? *context : Gathering();
    QJsonArray statuses = around.value["ancestors"].toArray();
    // snac gives a post that someone has boosted as that boost.
    statuses.append((*status)["reblog"].isObject() ? (*status)["reblog"] : *status);
    for (const QJsonValue& reply : json::list(around.value, {"descendants"}))
        statuses.append(reply);
    const QList<Post> posts = co_await m_api.read(statuses);
    const auto ids = co_await m_statuses.store(posts, false);
    if (!ids)
        co_return ids.error();
    co_return Listing{.posts = *ids, .patience = around.patience};
}

Task<Result<QString>> Places::resolve(QString address)
{
    const auto found = co_await m_api.get(u"/api/v2/search?type=statuses&resolve=true&limit=1&q="_s +
                                          QString::fromLatin1(QUrl::toPercentEncoding(address)));
    if (!found)
        co_return found.error();
    // A server that cannot fetch it may offer a post that merely links it.
    const QJsonValue status = (*found)["statuses"][0];
    if (json::text(status, {"content"}).contains(address) && status["uri"] != address && status["url"] != address)
        co_return unknownPostError();
    const QString id = json::text(status, {"id"});
    co_return id.isEmpty() ? Result<QString>(unknownPostError()) : id;
}

QString Places::bookmarks()
{
    return u"/api/v1/bookmarks?limit=40"_s;
}

QString Places::postsOf(const QString& account)
{
    return apiPath("accounts", account, u"/statuses?limit=40&exclude_replies=true"_s);
}

Task<QList<UserList>> Places::lists()
{
    const auto listed = co_await m_api.get(u"/api/v1/lists"_s);
    QList<UserList> found;
    for (const QJsonArray all = listed ? listed->toArray() : QJsonArray(); const QJsonValue list : all)
        found.append(
            {json::text(list, {"title"}), apiPath("timelines/list", json::text(list, {"id"}), u"?limit=40"_s)});
    co_return found;
}

Task<Result<Listing>> Places::page(QString address)
{
    const auto page = co_await m_api.getPage(address);
    if (!page)
        co_return page.error();
    const auto ids = co_await m_statuses.store(page->posts, false);
    if (!ids)
        co_return ids.error();
    co_return Listing{*ids, page->next};
}

} // namespace latchkey::fediverse
