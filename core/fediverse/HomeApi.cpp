#include "core/fediverse/HomeApi.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/fediverse/Status.h"
#include "core/http/Address.h"
#include "core/http/Challenge.h"
#include "core/http/Failures.h"

#include <QUrlQuery>

namespace latchkey::fediverse {

namespace {

/// snac may leave a byte that is no UTF-8, for which Qt would refuse the whole document.
QJsonValue valueOf(const http::Response& response)
{
    return json::parseValue(QString::fromUtf8(response.body).toUtf8());
}

Error malformedError(const QUrl& url)
{
    return {Cause::Server, Tr::tr("The timeline from %1 is malformed.").arg(url.host())};
}

/// By the `Link` header, or else by the last id.
QString pageAfter(const http::Response& page, const QJsonArray& statuses)
{
    const QUrl target = http::linkTarget(page, u"next"_s);
    if (statuses.isEmpty() || (target.isEmpty() && !http::linkTarget(page, u"prev"_s).isEmpty()))
        return {};
    // A server behind a proxy may name another origin.
    const QString linked = QUrlQuery(target).queryItemValue(u"max_id"_s, QUrl::FullyDecoded);
    QUrlQuery query(page.url);
    query.removeAllQueryItems(u"max_id"_s);
    QUrl next = page.url;
    next.setQuery(query);
    next = http::withQuery(next, {{"max_id", linked.isEmpty() ? json::text(statuses.last(), {"id"}) : linked}});
    return next == page.url ? QString() : next.toString(QUrl::FullyEncoded);
}

Error refusalOf(const http::Response& response)
{
    constexpr qsizetype longestReason = 300;
    const QString host = response.url.host();
    const QString reason = json::text(valueOf(response), {"error"}).simplified().left(longestReason);
    if (response.status == 403 && reason.contains(u"scope"))
        return {Cause::NeedsScope,
                Tr::tr("Your login to %1 does not allow this yet. Log in again to allow it.").arg(host)};
    if (QList{400, 403, 422}.contains(response.status))
        return {Cause::Refused,
                reason.isEmpty() ? http::statusError(response).message : Tr::tr("%1 refused it: %2").arg(host, reason)};
    return http::statusError(response);
}

} // namespace

QString homeBelow(const QString& id)
{
    return newestAtHome + u"&max_id="_s + QString::fromLatin1(QUrl::toPercentEncoding(id));
}

QString apiPath(const char* collection, const QString& id, const QString& rest)
{
    return u"/api/v1/"_s + QLatin1StringView(collection) + u'/' +
           QString::fromLatin1(QUrl::toPercentEncoding(id, {}, ".")) + rest;
}

Task<Result<QString>> HomeApi::ownId()
{
    if (!profile().id.isEmpty())
        co_return profile().id;
    const auto user = co_await get(u"/api/v1/accounts/verify_credentials"_s);
    if (!user)
        co_return user.error();
    co_return json::text(*user, {"id"});
}

Task<QJsonValue> HomeApi::instance()
{
    if (const QString actor = profile().actor; actor != m_instanceActor || m_instance.isNull()) {
        const auto told = co_await get(u"/api/v1/instance"_s);
        m_instance = told ? *told : QJsonValue();
        m_instanceActor = actor;
    }
    co_return m_instance;
}

Task<bool> HomeApi::isSnac()
{
    const QJsonValue told = co_await instance();
    co_return json::text(told, {"version"}).contains(u"snac");
}

Task<Result<http::Response>> HomeApi::call(http::Request request)
{
    const QString actor = profile().actor;
    request.obeysBackoff = true;
    auto response = co_await m_client.fetch(request);
    if (actor != profile().actor)
        co_return Error{Cause::Cancelled, Tr::tr("This needs a Mastodon account, and you are not logged in to one.")};
    if (!response)
        co_return response;
    constexpr int reserve = 100;
    if (const QByteArray left = response->header("X-RateLimit-Remaining"); request.method == "GET" && !left.isEmpty())
        m_sparing.setRemainingTime(std::chrono::minutes(left.toInt() < reserve ? 1 : 0));
    if (response->status == 401)
        co_return co_await m_account.markRevoked();
    if (response->status == 206)
        co_return Error{
            Cause::Server,
            Tr::tr("%1 is still putting your timeline together. Try again in a moment.").arg(request.url.host())};
    if (!response->isSuccess())
        co_return refusalOf(*response);
    co_return response;
}

Task<Result<QJsonValue>> HomeApi::get(QString address)
{
    return send("GET", std::move(address));
}

Task<Result<QJsonValue>> HomeApi::send(QByteArray method, QString address, QJsonObject body, QByteArray idempotencyKey)
{
    auto request = co_await m_account.requestFor(address);
    if (!request)
        co_return request.error();
    if (method != "GET")
        request->post(body);
    request->method = method;
    request->isSentOnce = !idempotencyKey.isEmpty();
    if (request->isSentOnce)
        request->headers.emplaceBack("Idempotency-Key", idempotencyKey);
    const auto response = co_await call(*request);
    if (!response)
        co_return response.error();
    co_return valueOf(*response);
}

Task<Result<http::Response>> HomeApi::fetch(QString address)
{
    const auto request = co_await m_account.requestFor(address);
    if (!request)
        co_return request.error();
    co_return co_await call(*request);
}

Task<Result<Gathering>> HomeApi::gather(QString address)
{
    const auto response = co_await fetch(address);
    if (!response)
        co_return response.error();
    const QString pending = QString::fromLatin1(response->header("Mastodon-Async-Refresh"));
    const int seconds = pending.section(u"retry="_s, 1).section(u',', 0, 0).toInt();
    co_return Gathering{valueOf(*response), std::chrono::seconds(pending.isEmpty() ? 0 : std::clamp(seconds, 1, 30))};
}

Task<Result<StatusPage>> HomeApi::getPage(QString address)
{
    const auto response = co_await fetch(address);
    if (!response)
        co_return response.error();
    const QJsonValue statuses = valueOf(*response);
    if (!statuses.isArray())
        co_return malformedError(response->url);
    const QList<Post> posts = co_await read(statuses.toArray());
    co_return StatusPage{posts, pageAfter(*response, statuses.toArray())};
}

Task<QList<Post>> HomeApi::read(QJsonArray statuses)
{
    const auto isUnfiltered = [](const QJsonValue& status) {
        return status.isObject() && !status["filtered"].isArray();
    };
    if (!m_keywordFilters && std::any_of(statuses.cbegin(), statuses.cend(), isUnfiltered)) {
        const auto filters = co_await get(u"/api/v1/filters"_s);
        m_keywordFilters = filters ? filters->toArray() : QJsonArray();
    }
    const QString own = profile().id;
    QList<Post> posts;
    for (const QJsonValue status : std::as_const(statuses)) {
        auto post = readStatus(status, m_keywordFilters.value_or(QJsonArray()));
        // A server reports matches in the user's own posts too.
        if (post && !own.isEmpty() && post->accountId == own)
            post->filters.clear();
        if (post)
            posts.append(*post);
    }
    co_return posts;
}

} // namespace latchkey::fediverse
