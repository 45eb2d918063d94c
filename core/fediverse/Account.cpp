#include "core/fediverse/Account.h"

#include "core/access/HeaderAuthoriser.h"
#include "core/access/membership/Discovery.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/fediverse/WebFinger.h"
#include "core/http/Address.h"
#include "core/http/Failures.h"
#include "core/refresh/TypedAddress.h"

namespace latchkey::fediverse {

using library::Tables;

namespace {

constexpr auto homeKind = access::Wallet::Kind::FediverseAccount;
const QString scopes = u"read write:favourites write:statuses write:bookmarks write:follows write:mutes write:blocks"_s;

http::Request withToken(const QUrl& url, const QString& origin, const QString& token)
{
    return {.url = url,
            .authoriser = std::make_shared<access::HeaderAuthoriser>(Secret(u"Bearer "_s + token), QUrl(origin)),
            .sizeLimit = 16 * http::megabyte};
}

void forgetHome(Tables& tables, const QString& origin)
{
    tables.posts.removeFrom(origin);
    tables.posts.removeUnlisted();
    tables.settings.removeAllUnder(accountSettings);
    // Consent was for that account.
    for (library::FeedRecord feed : tables.feeds.withMembership()) {
        feed.membership.consentTo({});
        tables.feeds.update(feed);
    }
}

} // namespace

Profile Account::profile()
{
    const library::WalletRecord row = m_wallet.of(homeKind).value(0);
    return {row.publisher, row.details["handle"].toString(), row.details["actor"].toString(),
            row.details["id"].toString(), row.details["revoked"].toBool()};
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
                                                {"id", json::text(*user, {"id"})},
                                                {"actor", actor.isEmpty() ? origin + u"/users/"_s + name : actor}}};
    const Profile before = profile();
    const auto former = co_await m_wallet.reveal(m_wallet.of(homeKind).value(0).entry);
    const auto kept = co_await m_wallet.putOnly(homeKind, row, secret);
    if (!kept)
        co_return kept.error();
    // A token that we were issued, and have now replaced with one that may do more.
    if (former && former->contains(u"client_id") && json::text(*former, {"token"}) != token)
        co_await revoke(before.server, *former);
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
    if (const auto secret = co_await m_wallet.reveal(row.entry); secret)
        co_await revoke(row.publisher, *secret);
    const auto removed = co_await m_wallet.remove(row.entry);
    const auto forget = [origin = row.publisher](Tables& tables) { forgetHome(tables, origin); };
    const auto forgotten = co_await m_library.write(forget);
    co_return removed ? forgotten : removed;
}

Task<> Account::revoke(QString origin, QJsonObject secret)
{
    http::Request revoking{.url = QUrl(origin + u"/oauth/revoke"_s)};
    revoking.post(http::Form{{"token", json::text(secret, {"token"})},
                             {"client_id", json::text(secret, {"client_id"})},
                             {"client_secret", json::text(secret, {"client_secret"})}});
    std::ignore = co_await m_client.fetch(revoking);
}

Task<Result<http::Request>> Account::requestFor(QString address)
{
    const library::WalletRecord row = m_wallet.of(homeKind).value(0);
    if (row.entry.isEmpty())
        co_return Error{Cause::LoginRequired,
                        Tr::tr("This needs a Mastodon account, and you are not logged in to one.")};
    const auto secret = co_await m_wallet.reveal(row.entry);
    if (!secret)
        co_return secret.error();
    co_return withToken(QUrl(address.startsWith(u'/') ? row.publisher + address : address), row.publisher,
                        json::text(*secret, {"token"}));
}

Task<Error> Account::markRevoked()
{
    library::WalletRecord row = m_wallet.of(homeKind).value(0);
    row.details["revoked"] = true;
    const auto mark = [row](Tables& tables) { tables.wallet.add(row); };
    if (!row.entry.isEmpty())
        std::ignore = co_await m_library.write(mark);
    co_return Error{Cause::LoginRequired,
                    Tr::tr("%1 no longer accepts your login. Log in again; what you have read stays here.")
                        .arg(QUrl(row.publisher).host())};
}

} // namespace latchkey::fediverse
