#include "core/fediverse/WebFinger.h"

#include "core/access/membership/Discovery.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/refresh/TypedAddress.h"

#include <QRegularExpression>

namespace latchkey::fediverse {

bool isHandle(const QString& text)
{
    static const QRegularExpression handle(uR"(^(acct:|@)?[^@/\s:]+@[^@/\s]+$)"_s);
    return text.contains(handle);
}

Task<Result<QUrl>> findActor(http::Client& client, QString handle, QList<library::FeedRecord> publishers)
{
    const QString domain = handle.section(u'@', -1);
    const QString name = handle.section(u'@', -2, -2).section(u':', -1);
    const auto home = refresh::parseTypedAddress(Secret(domain));
    if (!home)
        co_return home.error();
    const http::Request request{.url = http::withQuery(QUrl(home->address.reveal() + u"/.well-known/webfinger"_s),
                                                       {{"resource", u"acct:%1@%2"_s.arg(name, domain)}}),
                                .headers = {{"Accept", "application/jrd+json, application/json"}}};
    const auto found =
        co_await access::fetchObject(client, access::mindingPrivacy(request, publishers), Tr::tr("WebFinger answer"));
    if (!found && !found.failedWith(Cause::NotFound))
        co_return found.error();
    for (const QJsonValue& link : found ? json::list(*found, {"links"}) : QList<QJsonValue>()) {
        if (link["rel"] == "self" && link["type"].toString().contains(u"json"))
            co_return access::checkedEndpoint(QUrl(link["href"].toString()), request.url);
    }
    co_return Error{Cause::NotFound, Tr::tr("%1 knows no account called %2.").arg(domain, name)};
}

http::Request activityRequest(http::Request request)
{
    request.headers.emplaceBack("Accept", "application/activity+json");
    return request;
}

} // namespace latchkey::fediverse
