#include "core/transfer/sync/SyncServer.h"

#include "core/access/HeaderAuthoriser.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/http/Failures.h"

#include <QJsonDocument>

namespace latchkey::transfer {

namespace {

const QString nextcloudPath = u"/index.php/apps/gpoddersync/"_s;

QString sinceQuery(qint64 timestamp)
{
    return u"?since="_s + QString::number(timestamp);
}

} // namespace

Task<Result<SyncAccount>> SyncServer::logIn()
{
    m_account.isNextcloud = true;
    const auto asNextcloud = co_await subscriptionsSince(0);
    if (asNextcloud)
        co_return m_account;
    if (asNextcloud.failedWith(Cause::InsecureTransport) || asNextcloud.failedWith(Cause::Unreachable) ||
        asNextcloud.failedWith(Cause::Certificate))
        co_return asNextcloud.error();
    m_account.isNextcloud = false;
    const auto accepted = co_await call(gpodderPath(u"auth"_s, u"/login.json"_s), "{}");
    if (!accepted && (accepted.failedWith(Cause::LoginRequired) || asNextcloud.failedWith(Cause::LoginRequired)))
        co_return accepted.failedWith(Cause::LoginRequired) ? accepted.error() : asNextcloud.error();
    if (accepted.failedWith(Cause::NotFound))
        co_return Error{Cause::NotFound,
                        Tr::tr("%1 is neither a gPodder server nor a Nextcloud with the gpoddersync app.")
                            .arg(QUrl(m_account.server).host())};
    if (!accepted)
        co_return accepted.error();
    co_await joinOtherDevices();
    co_return m_account;
}

Task<> SyncServer::joinOtherDevices()
{
    // Smaller servers have one list for all devices, and none of these calls.
    std::ignore = co_await call(gpodderPath(u"devices"_s, u'/' + deviceId + u".json"_s),
                                R"({"caption": "Latchkey", "type": "desktop"})");
    const auto status = co_await call(gpodderPath(u"sync-devices"_s, u".json"_s));
    QStringList devices{deviceId};
    for (const QJsonValue& group :
         status ? json::list(*status, {"synchronized"}) + json::list(*status, {"not-synchronized"})
                : QList<QJsonValue>())
        devices += group.toVariant().toStringList();
    devices.removeDuplicates();
    const QByteArray joining = json::compact(
        {{"synchronize", QJsonArray() << QJsonArray::fromStringList(devices)}, {"stop-synchronize", QJsonArray()}});
    if (devices.size() > 1)
        std::ignore = co_await call(gpodderPath(u"sync-devices"_s, u".json"_s), joining);
}

Task<Result<QJsonObject>> SyncServer::subscriptionsSince(qint64 timestamp)
{
    return call((m_account.isNextcloud ? nextcloudPath + u"subscriptions"_s
                                       : gpodderPath(u"subscriptions"_s, u'/' + deviceId + u".json"_s)) +
                    sinceQuery(timestamp),
                {}, true);
}

Task<Result<QJsonObject>> SyncServer::sendSubscriptions(QStringList added, QStringList removed)
{
    return call(
        m_account.isNextcloud ? nextcloudPath + u"subscription_change/create"_s
                              : gpodderPath(u"subscriptions"_s, u'/' + deviceId + u".json"_s),
        json::compact({{"add", QJsonArray::fromStringList(added)}, {"remove", QJsonArray::fromStringList(removed)}}));
}

Task<Result<QJsonObject>> SyncServer::actionsSince(qint64 timestamp)
{
    return call((m_account.isNextcloud ? nextcloudPath + u"episode_action"_s : gpodderPath(u"episodes"_s, u".json"_s)) +
                    sinceQuery(timestamp),
                {}, true);
}

Task<Result<QJsonObject>> SyncServer::sendActions(QJsonArray actions)
{
    return call(m_account.isNextcloud ? nextcloudPath + u"episode_action/create"_s
                                      : gpodderPath(u"episodes"_s, u".json"_s),
                QJsonDocument(actions).toJson(QJsonDocument::Compact));
}

Task<Result<QJsonObject>> SyncServer::call(QString path, QByteArray body, bool needsAnswer)
{
    const QUrl server(m_account.server);
    const Secret login(QString::fromLatin1(http::basicAuthorisation(m_account.user, m_account.password.reveal())));
    http::Request request{.url = QUrl(m_account.server + path),
                          .authoriser = std::make_shared<access::HeaderAuthoriser>(login, server),
                          .sizeLimit = 128 * http::megabyte};
    if (!body.isEmpty())
        request.post("application/json", body);
    request.obeysBackoff = true;
    const auto response = co_await m_client.fetch(request);
    if (!response)
        co_return response.error();
    if (response->status == 401 || response->status == 403)
        co_return Error{Cause::LoginRequired,
                        Tr::tr("%1 did not accept this user name and password.").arg(server.host())};
    if (!response->isSuccess())
        co_return http::statusError(*response);
    const QJsonObject answer = json::parse(response->body);
    if (needsAnswer && !json::number(answer, {"timestamp"}))
        co_return Error{Cause::NotFound, Tr::tr("The answer from %1 is not that of a sync server.").arg(server.host())};
    co_return answer;
}

QString SyncServer::gpodderPath(const QString& area, const QString& rest) const
{
    return u"/api/2/"_s + area + u'/' + QString::fromLatin1(QUrl::toPercentEncoding(m_account.user)) + rest;
}

} // namespace latchkey::transfer
