#include "core/sync/account/ApiFinder.h"

#include "core/access/HeaderAuthoriser.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"
#include "core/refresh/TypedAddress.h"

namespace latchkey::sync {

namespace {

const QString probePath = u"/reader/api/0/token"_s;

/// Under the typed path and under each above it, since people copy the address of the page that they are on.
QStringList candidatesFor(const QUrl& site)
{
    constexpr qsizetype deepest = 3;
    const QString origin = http::originOf(site);
    const QString path = site.path(QUrl::FullyEncoded);
    if (const qsizetype script = path.indexOf(u"/greader.php"); script >= 0)
        return {origin + path.first(script) + u"/greader.php"_s};
    const QStringList levels = path.split(u'/', Qt::SkipEmptyParts).mid(0, deepest);
    QStringList found;
    for (qsizetype depth = levels.size(); depth >= 0; --depth) {
        const QString base = (QStringList{origin} + levels.first(depth)).join(u'/');
        found << base << base + u"/api/greader.php"_s << base + u"/p/api/greader.php"_s;
    }
    return found;
}

} // namespace

bool isFreshRss(const QString& api)
{
    return api.endsWith(u"/greader.php");
}

Error apiSwitchedOffError(const QString& api)
{
    return {
        Cause::Refused,
        Tr::tr(
            "The API of FreshRSS at %1 is switched off. Its administrator can allow API access under Authentication.")
            .arg(QUrl(api).host())};
}

Task<Result<QString>> findReaderApi(http::Client& client, QString typed)
{
    const auto parsed = refresh::parseTypedAddress(Secret(typed));
    if (!parsed)
        co_return parsed.error();
    const QUrl site(parsed->address.reveal());
    const QStringList candidates = candidatesFor(site);
    for (const QString& candidate : candidates) {
        const http::Request probe{.url = QUrl(candidate + probePath), .obeysBackoff = false};
        const auto response = co_await client.fetch(probe);
        if (!response)
            co_return response.error();
        const QString answered = response->url.toString(QUrl::FullyEncoded | QUrl::RemoveQuery);
        if (!answered.endsWith(probePath) || !http::isWithinOrigin(site, response->url))
            continue;
        const QString api = answered.chopped(probePath.size());
        if (response->status == 503 && isFreshRss(api) && response->body.startsWith("Service Unavailable!"))
            co_return apiSwitchedOffError(api);
        // A proxy's own password is asked for with a challenge.
        if (response->status != 401 || response->header("WWW-Authenticate").startsWith("Basic"))
            continue;
        if (!http::isSecure(response->url))
            co_return access::insecureTransportError(response->url);
        co_return api;
    }
    co_return Error{
        Cause::NotFound,
        Tr::tr("No Google Reader API was found at %1. Give the address at which you open Miniflux or FreshRSS.")
            .arg(site.host())};
}

} // namespace latchkey::sync
