#include "core/sync/server/Server.h"

#include "core/access/HeaderAuthoriser.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/http/Failures.h"

#include <QJsonDocument>

namespace latchkey::sync {

namespace {

const QString nextcloudPath = u"/index.php/apps/gpoddersync/"_s;

QStringList addressesIn(const QJsonValue& list)
{
    return list.toArray().isEmpty() ? QStringList() : list.toVariant().toStringList();
}

} // namespace

Task<Result<>> Server::logIn()
{
    m_account.isNextcloud = false;
    const auto asGpodder = co_await call(gpodderPath(u"auth"_s, u"login"_s), "{}");
    if (asGpodder) {
        std::ignore = co_await registerDevice();
        if (const auto listed = co_await subscriptionsSince(0); listed)
            co_return Done();
    } else if (QList{Cause::InsecureTransport, Cause::Unreachable, Cause::Certificate, Cause::Timeout}.contains(
                   asGpodder.error().cause)) {
        co_return asGpodder.error();
    }
    m_account.isNextcloud = true;
    const auto asNextcloud = co_await subscriptionsSince(0);
    if (asNextcloud)
        co_return Done();
    if (!asNextcloud.failedWith(Cause::NotFound))
        co_return asNextcloud.error();
    if (asGpodder.failedWith(Cause::LoginRequired) || asGpodder.failedWith(Cause::Throttled))
        co_return asGpodder.error();
    co_return Error{Cause::NotFound, Tr::tr("%1 is neither a gPodder server nor a Nextcloud with the gpoddersync app.")
                                         .arg(QUrl(m_account.server).host())};
}

Task<Result<>> Server::revokeAppPassword()
{
    http::Request revoking = request(u"/ocs/v2.php/core/apppassword"_s);
    revoking.method = "DELETE";
    revoking.headers.emplaceBack("OCS-APIRequest", "true");
    revoking.followsRedirects = false;
    const auto response = co_await m_client.fetch(revoking);
    if (!response)
        co_return response.error();
    co_return Done();
}

Task<Result<SubscriptionChanges>> Server::subscriptionsSince(qint64 time, QString device)
{
    const QString path =
        m_account.isNextcloud ? nextcloudPath + u"subscriptions"_s : gpodderPath(u"subscriptions"_s, device);
    const http::Form query{{"since", QString::number(time)}};
    const auto answer = co_await changesSince(path, query);
    if (!answer)
        co_return answer.error();
    co_return SubscriptionChanges{addressesIn((*answer)["add"]), addressesIn((*answer)["remove"]),
                                  *json::number(*answer, {"timestamp"})};
}

Task<Result<QJsonObject>> Server::sendSubscriptions(QStringList added, QStringList removed)
{
    return call(
        m_account.isNextcloud ? nextcloudPath + u"subscription_change/create"_s
                              : gpodderPath(u"subscriptions"_s, deviceId),
        json::compact({{"add", QJsonArray::fromStringList(added)}, {"remove", QJsonArray::fromStringList(removed)}}));
}

Task<Result<QJsonObject>> Server::actionsSince(qint64 time, QString podcast)
{
    return changesSince(m_account.isNextcloud ? nextcloudPath + u"episode_action"_s : gpodderPath(u"episodes"_s),
                        {{"since", QString::number(time)}, {"podcast", podcast}});
}

Task<Result<QJsonObject>> Server::sendActions(QJsonArray actions)
{
    return call(m_account.isNextcloud ? nextcloudPath + u"episode_action/create"_s : gpodderPath(u"episodes"_s),
                QJsonDocument(actions).toJson(QJsonDocument::Compact));
}

Task<Result<QJsonObject>> Server::registerDevice()
{
    return call(gpodderPath(u"devices"_s, deviceId), json::compact({{"caption", "Latchkey"}, {"type", "desktop"}}));
}

Task<Result<QJsonObject>> Server::deviceGroups()
{
    return call(gpodderPath(u"sync-devices"_s));
}

Task<Result<QJsonObject>> Server::linkDevices(QStringList devices)
{
    return call(gpodderPath(u"sync-devices"_s),
                json::compact({{"synchronize", QJsonArray() << QJsonArray::fromStringList(devices)},
                               {"stop-synchronize", QJsonArray()}}));
}

Task<Result<QJsonObject>> Server::changesSince(QString path, http::Form query)
{
    const auto answer = co_await call(http::withQuery(QUrl(path), query).toString(QUrl::FullyEncoded));
    if (answer && !json::number(*answer, {"timestamp"}))
        co_return Error{Cause::NotFound,
                        Tr::tr("The answer from %1 is not that of a sync server.").arg(QUrl(m_account.server).host())};
    co_return answer;
}

Task<Result<QJsonObject>> Server::call(QString path, QByteArray body)
{
    http::Request asking = request(path);
    if (!body.isEmpty())
        asking.post("application/json", body);
    asking.obeysBackoff = true;
    const auto response = co_await m_client.fetch(asking);
    if (!response)
        co_return response.error();
    if (response->status == 401 || response->status == 403)
        co_return Error{Cause::LoginRequired,
                        Tr::tr("%1 did not accept this user name and password.").arg(asking.url.host())};
    if (!response->isSuccess())
        co_return http::statusError(*response);
    co_return json::parse(response->body);
}

http::Request Server::request(const QString& path) const
{
    const Secret login(QString::fromLatin1(http::basicAuthorisation(m_account.user, m_account.password.reveal())));
    return {.url = QUrl(m_account.server + path),
            .authoriser = std::make_shared<access::HeaderAuthoriser>(login, QUrl(m_account.server)),
            .sizeLimit = 128 * http::megabyte};
}

QString Server::gpodderPath(const QString& area, const QString& device) const
{
    QByteArray path = QUrl::toPercentEncoding(m_account.user);
    if (!device.isEmpty())
        path += '/' + QUrl::toPercentEncoding(device);
    return u"/api/2/"_s + area + u'/' + QString::fromLatin1(path) + u".json"_s;
}

} // namespace latchkey::sync
