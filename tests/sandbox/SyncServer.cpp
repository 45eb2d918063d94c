#include "tests/sandbox/SyncServer.h"

namespace latchkey::sandbox {

SyncServer::SyncServer(Kind kind, Now now) : m_kind(kind), m_now(std::move(now))
{
    const Server::Handler actions = [this](const Request& request) { return serveActions(request); };
    const Server::Handler subscriptions = [this](const Request& request) {
        return serveSubscriptions(request, request.path().section(u'/', -1).remove(u".json"_s));
    };
    if (kind == Kind::Nextcloud) {
        const QString app = u"/index.php/apps/gpoddersync/"_s;
        guarded(app + "subscriptions", subscriptions);
        guarded(app + "subscription_change/create", subscriptions);
        guarded(app + "episode_action", actions);
        guarded(app + "episode_action/create", actions);
        return;
    }
    guarded("/api/2/auth/" + user + "/login.json", [](const Request&) { return Reply(); });
    guarded("/api/2/devices/" + user + "/*", [](const Request&) { return Reply(); });
    guarded("/api/2/sync-devices/" + user + ".json",
            [this](const Request& request) { return serveDeviceGroups(request); });
    guarded("/api/2/subscriptions/" + user + "/*", subscriptions);
    guarded("/api/2/episodes/" + user + ".json", actions);
}

void SyncServer::guarded(const QString& path, const Server::Handler& handler)
{
    site.route(path, [handler](const Request& request) {
        return request.authorisation() == "Basic " + (user + u':' + password).toUtf8().toBase64() ? handler(request)
                                                                                                  : Reply{401};
    });
}

void SyncServer::change(const QString& device, const QString& url, bool added)
{
    m_devices << device;
    m_devices.removeDuplicates();
    m_changes.append({device, url, added, m_now().toSecsSinceEpoch()});
}

void SyncServer::act(const QJsonObject& action)
{
    m_actions.emplaceBack(m_now().toSecsSinceEpoch(), action);
}

bool SyncServer::sees(const QString& device, const Change& change) const
{
    return m_kind == Kind::Nextcloud || device == change.device ||
           (m_joined.contains(device) && m_joined.contains(change.device));
}

QStringList SyncServer::subscriptions(const QString& device) const
{
    QMap<QString, bool> state;
    for (const Change& change : m_changes) {
        if (sees(device, change))
            state.insert(change.url, change.added);
    }
    return state.keys(true);
}

Reply SyncServer::serveSubscriptions(const Request& request, const QString& device)
{
    const qint64 now = m_now().toSecsSinceEpoch();
    if (request.method == "POST") {
        const QStringList added = request.json().value("add").toVariant().toStringList();
        const QStringList removed = request.json().value("remove").toVariant().toStringList();
        if (std::any_of(added.begin(), added.end(), [&](const QString& url) { return removed.contains(url); }))
            return {400};
        for (const QString& url : added + removed)
            change(device, url, added.contains(url));
        return m_kind == Kind::Nextcloud ? Reply() : Reply::json({{"timestamp", now}, {"update_urls", QJsonArray()}});
    }
    QMap<QString, bool> latest;
    for (const Change& change : std::as_const(m_changes)) {
        if (sees(device, change) && change.time >= request.field("since").toLongLong())
            latest.insert(change.url, change.added);
    }
    return Reply::json({{"add", QJsonArray::fromStringList(latest.keys(true))},
                        {"remove", QJsonArray::fromStringList(latest.keys(false))},
                        {"timestamp", now}});
}

Reply SyncServer::serveActions(const Request& request)
{
    for (const QJsonArray sent = QJsonDocument::fromJson(request.body).array(); const QJsonValue action : sent) {
        const bool isTimed =
            action["action"] != "play" ||
            (action["started"].isDouble() && action["position"].isDouble() && action["total"].isDouble());
        if (!action["podcast"].toString().startsWith(u"http") || !action["episode"].toString().startsWith(u"http") ||
            !isTimed)
            return {400};
        QJsonObject kept = action.toObject();
        if (m_kind == Kind::Nextcloud)
            kept["action"] = action["action"].toString().toUpper();
        else
            kept.remove(u"guid");
        act(kept);
    }
    QJsonArray actions;
    for (const auto& [time, action] : std::as_const(m_actions)) {
        if (request.method == "GET" && time >= request.field("since").toLongLong())
            actions.append(action);
    }
    return Reply::json({{"actions", actions}, {"timestamp", m_now().toSecsSinceEpoch()}});
}

Reply SyncServer::serveDeviceGroups(const Request& request)
{
    if (request.method == "POST")
        m_joined = request.json().value("synchronize")[0].toVariant().toStringList();
    QStringList alone = m_devices;
    alone.removeIf([this](const QString& device) { return m_joined.contains(device); });
    return Reply::json({{"synchronized", QJsonArray() << QJsonArray::fromStringList(m_joined)},
                        {"not-synchronized", QJsonArray::fromStringList(alone)}});
}

} // namespace latchkey::sandbox
