#include "core/access/podpass/Adoption.h"

#include "core/access/membership/Discovery.h"
#include "core/base/Tr.h"
#include "core/http/Failures.h"

#include <QJsonDocument>

namespace latchkey::access::podpass {

Task<Result<Identity>> requestAdoption(http::Client& client, QString sourceFeed, Secret token, QUrl destinationFeed,
                                       QUrl endpoint)
{
    if (const auto checked = checkedEndpoint(endpoint, destinationFeed); !checked)
        co_return checked.error();
    http::Request request{.url = endpoint, .source = destinationFeed, .sizeLimit = messageSizeLimit};
    request.post(QJsonObject{{"sourceUrl", sourceFeed}, {"auth", token.reveal()}});
    const auto response = co_await client.fetch(request);
    if (!response)
        co_return response.error();
    if (response->status == 401 || response->status == 403)
        co_return Error{Cause::Refused, Tr::tr("%1 does not accept your login for this show.").arg(endpoint.host())};
    if (!response->isSuccess())
        co_return http::statusError(*response);

    // The text asks for a bare payload; hosts that share code with their login page wrap it.
    const QJsonObject reply = QJsonDocument::fromJson(response->body).object();
    auto identity = parsePayload(reply["podPassID"].toObject(reply), destinationFeed);
    if (identity)
        identity->compatible.clear();
    co_return identity;
}

} // namespace latchkey::access::podpass
