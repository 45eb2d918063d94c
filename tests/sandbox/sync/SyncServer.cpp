#include "tests/sandbox/sync/SyncServer.h"

namespace latchkey::sandbox {

namespace {

QString deviceIn(const Request& request)
{
    return request.path().section(u'/', -1).remove(u".json"_s);
}

} // namespace

SyncServer::SyncServer(Kind kind, Now now) : m_kind(kind), m_now(std::move(now))
{
    empty();
    const Server::Handler actions = [this](const Request& request) { return serveActions(request); };
    const Server::Handler subscriptions = [this](const Request& request) { return serveSubscriptions(request); };
    if (kind != Kind::Gpodder) {
        const QString app = u"/index.php/apps/gpoddersync/"_s;
        guarded(app + "subscriptions", subscriptions);
        guarded(app + "subscription_change/create", subscriptions);
        guarded(app + "episode_action", actions);
        guarded(app + "episode_action/create", actions);
        offerLoginFlow();
    }
    if (kind == Kind::Nextcloud)
        return;
    guarded("/api/2/auth/" + user + "/login.json", [](const Request&) { return Reply(); });
    guarded("/api/2/devices/" + user + "/*", [this](const Request& request) {
        m_store->addDevice(deviceIn(request));
        return Reply();
    });
    guarded("/api/2/sync-devices/" + user + ".json",
            [this](const Request& request) { return m_store->deviceGroups(request); });
    guarded("/api/2/subscriptions/" + user + "/*", subscriptions);
    guarded("/api/2/episodes/" + user + ".json", actions);
}

void SyncServer::empty()
{
    m_store = m_kind == Kind::Gpodder     ? makeGpodderNet(m_now)
              : m_kind == Kind::Nextcloud ? makeNextcloud(m_now)
                                          : makeOPodSync(m_now);
}

void SyncServer::guarded(const QString& path, const Server::Handler& handler)
{
    site.route(path, [this, handler, takesAppPassword = !path.startsWith(u"/api/")](const Request& request) {
        const auto brings = [&](const QString& secret) {
            return !secret.isEmpty() &&
                   request.authorisation() == "Basic " + (user + u':' + secret).toUtf8().toBase64();
        };
        return brings(password) || (takesAppPassword && brings(appPassword)) ? handler(request) : Reply{401};
    });
}

void SyncServer::offerLoginFlow()
{
    site.route("/index.php/login/v2", [this](const Request& request) {
        m_pollToken = randomToken();
        const QJsonObject poll{{"token", m_pollToken}, {"endpoint", site.url("/login/v2/poll")}};
        return request.method == "POST" ? Reply::json({{"poll", poll}, {"login", site.url("/login/v2/flow")}})
                                        : Reply{405};
    });
    site.route("/login/v2/flow", [this](const Request& request) {
        m_isGranted = request.field("decision") == u"allow";
        return Reply::html(m_isGranted
                               ? "Account connected."
                               : "<form method=post><button name=decision value=allow>Grant access</button></form>");
    });
    site.route("/login/v2/poll", [this](const Request& request) {
        if (request.field("token") != m_pollToken || !std::exchange(m_isGranted, false))
            return Reply{404};
        appPassword = randomToken();
        return Reply::json({{"server", site.url()}, {"loginName", user}, {"appPassword", appPassword}});
    });
    guarded("/ocs/v2.php/core/apppassword", [this](const Request& request) {
        if (request.method == "DELETE" && request.headers.value("ocs-apirequest") == "true")
            appPassword.clear();
        return Reply();
    });
}

void SyncServer::change(const QString& device, const QString& url, bool added)
{
    m_store->changeSubscriptions(device, added ? QStringList{url} : QStringList(),
                                 added ? QStringList() : QStringList{url});
}

QStringList SyncServer::subscriptions(const QString& device)
{
    return QJsonDocument::fromJson(m_store->subscriptions(device, 0).body)
        .object()
        .value("add")
        .toVariant()
        .toStringList();
}

Reply SyncServer::serveSubscriptions(const Request& request)
{
    if (request.method != "POST")
        return m_store->subscriptions(deviceIn(request), request.field("since").toLongLong());
    return m_store->changeSubscriptions(deviceIn(request), request.json().value("add").toVariant().toStringList(),
                                        request.json().value("remove").toVariant().toStringList());
}

Reply SyncServer::serveActions(const Request& request)
{
    return request.method == "POST" ? m_store->addActions(QJsonDocument::fromJson(request.body).array())
                                    : m_store->actions(request.field("since").toLongLong(), request.field("podcast"));
}

} // namespace latchkey::sandbox
