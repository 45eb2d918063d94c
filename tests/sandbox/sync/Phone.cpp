#include "tests/sandbox/sync/Phone.h"

namespace latchkey::sandbox {

namespace {

QJsonObject answerIn(const Reply& reply)
{
    return QJsonDocument::fromJson(reply.body).object();
}

QString keyOf(const QJsonValue& action)
{
    return action["podcast"].toString() + u' ' + action["episode"].toString();
}

constexpr int toTheEnd = -1;

} // namespace

Phone::Phone(SyncServer& server, Fetcher fetch, Now now, QString device)
    : m_server(server), m_fetch(std::move(fetch)), m_now(std::move(now)), m_device(std::move(device))
{}

void Phone::subscribe(const QString& address)
{
    QString reached = address;
    const Show show = m_fetch(reached);
    m_shows.insert(reached, show);
    m_removed.removeAll(reached);
    m_added.append(reached);
}

void Phone::unsubscribe(const QString& address)
{
    drop(address);
    m_added.removeAll(address);
    m_removed.append(address);
}

void Phone::drop(const QString& address)
{
    for (const Episode& episode : m_shows.take(address).episodes)
        m_progress.remove(episode.audio);
}

void Phone::refresh()
{
    for (QString address : std::exchange(m_shows, {}).keys()) {
        const Show show = m_fetch(address);
        m_shows.insert(address, show);
    }
}

bool Phone::follows(const QString& address) const
{
    const auto essence = [](const QUrl& url) { return QStringList{url.host(), url.path().toLower(), url.query()}; };
    return std::ranges::any_of(m_shows.keys(),
                               [&](const QString& own) { return essence(QUrl(own)) == essence(QUrl(address)); });
}

void Phone::play(const QString& audio, int position)
{
    queue(audio, std::exchange(m_progress[audio].position, position) % position, position);
}

void Phone::markPlayed(const QString& audio)
{
    queue(audio, std::exchange(m_progress[audio], {0, true}).position, toTheEnd);
}

void Phone::queue(const QString& audio, int started, int position)
{
    for (auto show = m_shows.cbegin(); show != m_shows.cend(); ++show) {
        const auto episode = std::ranges::find(show->episodes, audio, &Episode::audio);
        if (episode == show->episodes.end())
            continue;
        const int total = episode->seconds + adverts;
        QJsonObject& action = m_queued.emplaceBack(QJsonObject{{"podcast", show.key()},
                                                               {"episode", audio},
                                                               {"device", m_device},
                                                               {"action", "play"},
                                                               {"timestamp", timestampOf(m_now().toSecsSinceEpoch())},
                                                               {"started", started},
                                                               {"position", position == toTheEnd ? total : position},
                                                               {"total", total}});
        if (!episode->guid.isEmpty())
            action["guid"] = episode->guid;
    }
}

void Phone::sync()
{
    m_server.store().addDevice(m_device);
    syncSubscriptions();
    syncActions();
}

void Phone::syncSubscriptions()
{
    const QStringList before = m_shows.keys();
    QJsonObject answer = answerIn(m_server.store().subscriptions(m_device, m_subscriptionsAt));
    const QStringList added = answer.value("add").toVariant().toStringList();
    const QStringList removed = answer.value("remove").toVariant().toStringList();
    for (const QString& address : added) {
        QString reached = address;
        const Show show = m_fetch(reached);
        if (!follows(address) && !follows(reached) && !m_removed.contains(address) && !m_removed.contains(reached))
            m_shows.insert(reached, show);
    }
    for (const QString& address : removed) {
        if (!m_added.contains(address))
            drop(address);
    }
    if (m_subscriptionsAt == 0)
        m_added = before;
    m_added.removeIf([&](const QString& address) { return added.contains(address); });
    m_removed.removeIf([&](const QString& address) { return removed.contains(address); });
    if (!m_added.isEmpty() || !m_removed.isEmpty())
        answer = answerIn(
            m_server.store().changeSubscriptions(m_device, std::exchange(m_added, {}), std::exchange(m_removed, {})));
    m_subscriptionsAt = answer.value("timestamp").toInteger();
}

void Phone::syncActions()
{
    QJsonObject answer = answerIn(m_server.store().actions(m_actionsAt, {}));
    QHash<QString, qint64> latest;
    for (const QJsonObject& action : std::as_const(m_queued))
        latest[keyOf(action)] = std::max(latest.value(keyOf(action)), secondsOf(action));
    QMap<QString, QJsonValue> winners;
    for (const QJsonArray received = answer.value("actions").toArray(); const QJsonValue action : received) {
        if (action["action"].toString().toLower() == u"play" && secondsOf(action) >= latest.value(keyOf(action))) {
            latest[keyOf(action)] = secondsOf(action);
            winners.insert(keyOf(action), action);
        }
    }
    for (const QJsonValue& action : std::as_const(winners))
        apply(action);

    for (const QString& audio : m_actionsAt == 0 ? m_progress.keys() : QStringList()) {
        if (m_progress[audio].isPlayed)
            queue(audio, 0, toTheEnd);
    }
    QJsonArray upload;
    for (const QJsonObject& action : std::exchange(m_queued, {}))
        upload.append(action);
    if (!upload.isEmpty())
        answer = answerIn(m_server.store().addActions(upload));
    m_actionsAt = answer.value("timestamp").toInteger();
}

void Phone::apply(const QJsonValue& action)
{
    constexpr int nearTheEnd = 30;
    const QString guid = action["guid"].toString();
    const bool isValid =
        action["started"].toInt(-1) >= 0 && action["position"].toInt() > 0 && action["total"].toInt() > 0;
    const int position = isValid ? action["position"].toInt() : -1;
    for (const Show& show : std::as_const(m_shows)) {
        for (const Episode& episode : show.episodes) {
            if (guid.isEmpty() ? episode.audio != action["episode"].toString() : episode.guid != guid)
                continue;
            Progress& progress = m_progress[episode.audio];
            progress.position = position;
            if (episode.seconds + adverts > 0 && position >= episode.seconds + adverts - nearTheEnd)
                progress = {0, true};
            return;
        }
    }
}

} // namespace latchkey::sandbox
