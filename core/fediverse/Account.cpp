#include "core/fediverse/Account.h"

#include "core/access/HeaderAuthoriser.h"
#include "core/access/membership/Discovery.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/fediverse/WebFinger.h"
#include "core/http/Address.h"
#include "core/http/Challenge.h"
#include "core/http/Failures.h"
#include "core/refresh/TypedAddress.h"

#include <QJsonDocument>

namespace latchkey::fediverse {

using library::Tables;

namespace {

constexpr auto homeKind = access::Wallet::Kind::FediverseAccount;
const QString scopes = u"read write:favourites write:statuses write:bookmarks"_s;
const QString newerCursor = u"local/timeline/newer"_s;
const QString olderCursor = u"local/timeline/older"_s;

http::Request withToken(const QUrl& url, const QString& origin, const QString& token)
{
    return {.url = url,
            .authoriser = std::make_shared<access::HeaderAuthoriser>(Secret(u"Bearer "_s + token), QUrl(origin)),
            .sizeLimit = 16 * http::megabyte};
}

void forgetHome(Tables& tables, const QString& origin)
{
    tables.posts.removeFrom(origin);
    tables.settings.set(newerCursor, {});
    tables.settings.set(olderCursor, {});
    // Consent was for that account.
    for (library::FeedRecord feed : tables.feeds.withMembership()) {
        feed.membership.consentTo({});
        tables.feeds.update(feed);
    }
}

/// The page next to this one: by the `Link` header, or else by an id.
QString neighbour(const http::Response& page, const QString& relation, const QByteArray& field, const QJsonValue& edge)
{
    const QUrl linked = http::linkTarget(page, relation);
    // A server behind a proxy may name another origin, and `since_id` would leave gaps.
    const bool isUsable = http::isWithinOrigin(page.url, linked) && linked.query().contains(QString::fromLatin1(field));
    return (isUsable ? linked
                     : http::withQuery(page.url.adjusted(QUrl::RemoveQuery),
                                       {{"limit", "40"}, {field, json::text(edge, {"id"})}}))
        .toString(QUrl::FullyEncoded);
}

} // namespace

Profile Account::profile()
{
    const library::WalletRecord row = m_wallet.of(homeKind).value(0);
    return {row.publisher, row.details["handle"].toString(), row.details["actor"].toString(),
            row.details["revoked"].toBool()};
}

Task<Result<QString>> Account::findApiOrigin(QString server)
{
    if (isHandle(server)) {
        const auto actor = co_await findActor(m_client, server);
        if (actor)
            co_return http::originOf(*actor);
        server = server.section(u'@', -1);
    }
    const auto typed = refresh::parseTypedAddress(Secret(server));
    if (!typed)
        co_return typed.error();
    // A domain that only lends its name to handles redirects this to the real server.
    const QString origin = http::originOf(QUrl(typed->address.reveal()));
    const http::Request request{.url = QUrl(origin + u"/.well-known/webfinger"_s)};
    const auto response = co_await m_client.fetch(request);
    if (!response)
        co_return response.error();
    co_return response->url.path() == request.url.path() ? http::originOf(response->url) : origin;
}

Task<Result<>> Account::logIn(QString server, access::OpenBrowser openBrowser)
{
    const auto origin = co_await findApiOrigin(server.trimmed());
    if (!origin)
        co_return origin.error();
    const auto writable = co_await m_credentials.checkWritable();
    if (!writable)
        co_return writable;
    for (int attempt = 0;; ++attempt) {
        access::BrowserConsent consent;
        http::Request registering{.url = QUrl(*origin + u"/api/v1/apps"_s)};
        registering.post(
            http::Form{{"client_name", "Latchkey"}, {"redirect_uris", consent.redirectUri()}, {"scopes", scopes}});
        const auto app = co_await access::fetchObject(m_client, registering, Tr::tr("registration"));
        if (!app)
            co_return app.failedWith(Cause::NotFound)
                ? Error{Cause::NotFound, Tr::tr("%1 is not a Mastodon-compatible server.").arg(registering.url.host())}
                : app.error();
        const http::Form client{{"client_id", json::text(*app, {"client_id"})},
                                {"client_secret", json::text(*app, {"client_secret"})}};
        const http::Form asked{client.first(), {"scope", scopes}};
        const auto code = co_await consent.ask(QUrl(*origin + u"/oauth/authorize"_s), asked, openBrowser);
        if (!code)
            co_return code.error();
        http::Request trading{.url = QUrl(*origin + u"/oauth/token"_s)};
        trading.post(*code + client);
        const auto response = co_await m_client.fetch(trading);
        if (!response)
            co_return response.error();
        const QJsonObject reply = json::parse(response->body);
        if (reply["error"] == "invalid_client" && attempt == 0)
            continue;
        if (!response->isSuccess())
            co_return http::statusError(*response);
        const QJsonObject secret{{"token", reply["access_token"].toString()},
                                 {"client_id", client[0].second},
                                 {"client_secret", client[1].second}};
        co_return co_await adopt(*origin, secret);
    }
}

Task<Result<>> Account::logInWithToken(QString server, Secret token)
{
    const auto origin = co_await findApiOrigin(server.trimmed());
    if (!origin)
        co_return origin.error();
    const QJsonObject secret{{"token", token.reveal().trimmed()}};
    co_return co_await adopt(*origin, secret);
}

Task<Result<>> Account::adopt(QString origin, QJsonObject secret)
{
    const QString token = secret.value(u"token").toString();
    if (!access::isUsableToken(Secret(token)))
        co_return Error{Cause::BadInput, Tr::tr("The token is blank or has several lines.")};
    const auto user = co_await access::fetchObject(
        m_client, withToken(QUrl(origin + u"/api/v1/accounts/verify_credentials"_s), origin, token), Tr::tr("account"));
    if (!user)
        co_return user.failedWith(Cause::LoginRequired)
            ? Error{Cause::LoginRequired, Tr::tr("%1 did not accept this token.").arg(QUrl(origin).host())}
            : user.error();
    const QString name = json::text(*user, {"username", "acct"});
    const QString actor = json::text(*user, {"uri"});
    const library::WalletRecord row{.publisher = origin,
                                    .details = {{"handle", u"@%1@%2"_s.arg(name, QUrl(origin).host())},
                                                {"actor", actor.isEmpty() ? origin + u"/users/"_s + name : actor}}};
    const Profile before = profile();
    const auto kept = co_await m_wallet.putOnly(homeKind, row, secret);
    if (!kept)
        co_return kept.error();
    m_keywordFilters.reset();
    if (before.actor == row.details["actor"].toString())
        co_return Done();
    const auto startAfresh = [before](Tables& tables) { forgetHome(tables, before.server); };
    co_return co_await m_library.write(startAfresh);
}

Task<Result<>> Account::logOut()
{
    const library::WalletRecord row = m_wallet.of(homeKind).value(0);
    if (row.entry.isEmpty())
        co_return Done();
    const Gate::Permit turn = co_await m_paging.enter();
    if (const auto secret = co_await m_wallet.reveal(row.entry); secret) {
        http::Request revoking{.url = QUrl(row.publisher + u"/oauth/revoke"_s)};
        revoking.post(http::Form{{"token", json::text(*secret, {"token"})},
                                 {"client_id", json::text(*secret, {"client_id"})},
                                 {"client_secret", json::text(*secret, {"client_secret"})}});
        std::ignore = co_await m_client.fetch(revoking);
    }
    m_library.post([origin = row.publisher](Tables& tables) { forgetHome(tables, origin); });
    co_return co_await m_wallet.remove(row.entry);
}

Task<Result<http::Response>> Account::call(QUrl url, bool posts)
{
    library::WalletRecord row = m_wallet.of(homeKind).value(0);
    const auto secret = co_await m_wallet.reveal(row.entry);
    if (!secret)
        co_return secret.error();
    http::Request request = withToken(url, row.publisher, json::text(*secret, {"token"}));
    if (posts)
        request.post(http::Form());
    request.obeysBackoff = true;
    auto response = co_await m_client.fetch(request);
    if (response && response->status == 401) {
        row.details["revoked"] = true;
        const auto mark = [row](Tables& tables) { tables.wallet.add(row); };
        std::ignore = co_await m_library.write(mark);
        co_return Error{
            Cause::LoginRequired,
            Tr::tr("%1 no longer accepts your login. Log in again; what you have read stays here.").arg(url.host())};
    }
    if (response && response->status == 206)
        co_return Error{Cause::Server,
                        Tr::tr("%1 is still putting your timeline together. Try again in a moment.").arg(url.host())};
    if (response && !response->isSuccess())
        co_return http::statusError(*response);
    co_return response;
}

Task<Result<>> Account::catchUp()
{
    // Whatever is left after this many comes next time, still without a gap.
    constexpr int pageLimit = 100;
    const Gate::Permit turn = co_await m_paging.enter();
    m_keywordFilters.reset();
    for (int page = 0; page < pageLimit && !profile().server.isEmpty(); ++page) {
        const QString before = m_library.setting(newerCursor);
        const auto fetched = co_await fetchPage(newerCursor);
        if (!fetched)
            co_return fetched.error();
        if (!*fetched || before.isEmpty() || before == m_library.setting(newerCursor))
            break;
    }
    co_return Done();
}

Task<Result<bool>> Account::goBack()
{
    const Gate::Permit turn = co_await m_paging.enter();
    if (m_library.setting(olderCursor).isEmpty())
        co_return false;
    co_return co_await fetchPage(olderCursor);
}

Task<Result<bool>> Account::fetchPage(QString cursor)
{
    const QString origin = profile().server;
    const QString address = m_library.setting(cursor);
    const QUrl url(address.isEmpty() ? origin + u"/api/v1/timelines/home?limit=40"_s : address);
    const auto page = co_await call(url);
    if (!page)
        co_return page.error();
    const QJsonDocument document = QJsonDocument::fromJson(QString::fromUtf8(page->body).toUtf8());
    if (!document.isArray())
        co_return Error{Cause::Server, Tr::tr("The timeline from %1 is malformed.").arg(page->url.host())};
    const QJsonArray statuses = document.array();
    if (!statuses.isEmpty() && !statuses.first()["filtered"].isArray() && !m_keywordFilters) {
        const auto filters = co_await call(QUrl(origin + u"/api/v1/filters"_s));
        m_keywordFilters = filters ? QJsonDocument::fromJson(filters->body).array() : QJsonArray();
    }
    const auto store = [=, response = *page, filters = m_keywordFilters.value_or(QJsonArray())](Tables& tables) {
        for (qsizetype index = statuses.size() - 1; index >= 0; --index) {
            if (const auto post = readStatus(statuses[index], filters))
                tables.posts.store(post->entry, post->uri, origin, post->published, post->toJson(), true);
        }
        if (cursor == newerCursor && !statuses.isEmpty())
            tables.settings.set(newerCursor, neighbour(response, u"prev"_s, "min_id", statuses.first()));
        if (cursor == olderCursor || address.isEmpty())
            tables.settings.set(olderCursor, statuses.isEmpty()
                                                 ? QString()
                                                 : neighbour(response, u"next"_s, "max_id", statuses.last()));
        return !statuses.isEmpty();
    };
    co_return co_await m_library.write(store);
}

Task<Result<>> Account::setMark(library::PostId post, Mark mark, bool isSet)
{
    const QString verb = QStringList{"favourite", "reblog", "bookmark"}.at(int(mark));
    const QJsonObject body = m_library.read(
        [post](const Tables& tables) { return tables.posts.find(post).value_or(library::PostRecord()).body; });
    Post changed = Post::fromJson(body);
    const QString path = u"/api/v1/statuses/%1/%2"_s.arg(QString::fromLatin1(QUrl::toPercentEncoding(changed.statusId)),
                                                         isSet ? verb : u"un"_s + verb);
    const auto response = co_await call(QUrl(profile().server + path), true);
    if (!response)
        co_return response.error();
    (mark == Mark::Favourite ? changed.favourited : mark == Mark::Boost ? changed.boosted : changed.bookmarked) = isSet;
    const auto store = [post, changed](Tables& tables) { tables.posts.setBody(post, changed.toJson()); };
    co_return co_await m_library.write(store);
}

QUrl Account::replyPage(const Post& post)
{
    const QString server = profile().server;
    return server.isEmpty() ? QUrl(post.url)
                            : http::withQuery(QUrl(server + u"/authorize_interaction"_s), {{"uri", post.uri}});
}

} // namespace latchkey::fediverse
