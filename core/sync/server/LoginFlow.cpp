#include "core/sync/server/LoginFlow.h"

#include "core/access/HeaderAuthoriser.h"
#include "core/base/Completion.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"
#include "core/http/Failures.h"

namespace latchkey::sync {

Task<Result<Account>> runLoginFlow(http::Client& client, QString server, PageOpener open)
{
    const QUrl site(server);
    if (!http::isSecure(site))
        co_return access::insecureTransportError(site);
    http::Request start{.url = QUrl(server + u"/index.php/login/v2"_s)};
    start.post(http::Form());
    const auto started = co_await client.fetch(start);
    if (!started)
        co_return started.error();
    if (started->status >= 500 || started->status == 429)
        co_return http::statusError(*started);
    const QJsonObject flow = json::parse(started->body);
    const QUrl page(json::text(flow, {"login"}));
    const QString token = json::text(flow, {"poll.token"});
    if (token.isEmpty() || !http::isWebAddress(page))
        co_return Error{Cause::NotFound,
                        Tr::tr("%1 has no login in the browser. Give your user name and password.").arg(site.host())};
    if (const auto opened = open(page); !opened)
        co_return opened.error();

    // Behind a proxy, Nextcloud may name itself wrongly. The token goes only to where it came from.
    const QUrl named(json::text(flow, {"poll.endpoint"}));
    http::Request poll{.url = http::isWithinOrigin(site, named) ? named : QUrl(server + u"/index.php/login/v2/poll"_s)};
    poll.post(http::Form{{"token", token}});
    constexpr int tokenLifetimeSeconds = 20 * 60;
    for (int waited = 0; waited < tokenLifetimeSeconds; ++waited) {
        co_await delay(std::chrono::seconds(1));
        const auto answer = co_await client.fetch(poll);
        if (!answer || answer->status == 404 || answer->status >= 500)
            continue;
        const QJsonObject login = json::parse(answer->body);
        const Account account{server, login["loginName"].toString(), Secret(login["appPassword"].toString()), true};
        if (!answer->isSuccess())
            co_return http::statusError(*answer);
        if (account.user.isEmpty() || account.password.isEmpty())
            co_return Error{Cause::Server, Tr::tr("The answer from %1 is not that of a sync server.").arg(site.host())};
        co_return account;
    }
    co_return Error{Cause::Timeout, Tr::tr("The login in the browser was not finished in time.")};
}

} // namespace latchkey::sync
