#include "tests/sandbox/sync/SyncStore.h"

#include <QRegularExpression>

namespace latchkey::sandbox {

namespace {

/// Escapes the path and the query as Python's `quote` and `quote_plus` do, and notes that in `rewritten`.
QString normalised(const QString& address, QJsonArray& rewritten)
{
    static const QRegularExpression parts(u"^(https?://[^/?#]*)([^?#]*)(?:\\?([^#]*))?(#.*)?$"_s);
    const QRegularExpressionMatch url = parts.match(address);
    QString result;
    if (url.hasMatch()) {
        const QByteArray path = QUrl::toPercentEncoding(url.captured(2), "/%");
        const QByteArray query = QUrl::toPercentEncoding(url.captured(3), ":&= ").replace(' ', '+');
        result = url.captured(1).toLower() + (path.isEmpty() ? "/" : path) + (query.isEmpty() ? query : '?' + query) +
                 url.captured(4);
    }
    if (result != address)
        rewritten.append(QJsonArray{address, result});
    return result;
}

/// mygpo: subscriptions by device, and a log of actions that it hands out in pages.
class GpodderNet : public SyncStore {
public:
    using SyncStore::SyncStore;

    Reply subscriptions(const QString& device, qint64 since) override
    {
        if (!m_groups.contains(device))
            return {404};
        const QMap<QString, int> sums = balance(device, since);
        return Reply::json({{"add", QJsonArray::fromStringList(sums.keys(1))},
                            {"remove", QJsonArray::fromStringList(sums.keys(-1))},
                            {"timestamp", now()}});
    }

    Reply changeSubscriptions(const QString& device, const QStringList& added, const QStringList& removed) override
    {
        addDevice(device);
        if (std::ranges::any_of(added, [&](const QString& url) { return removed.contains(url); }))
            return {400};
        QJsonArray rewritten;
        for (const QString& given : added + removed) {
            const QString url = normalised(given, rewritten);
            const bool isAdded = added.contains(given);
            for (const QString& member : m_groups.keys(m_groups[device])) {
                if (!url.isEmpty() && (balance(member, 0).value(url) > 0) != isAdded)
                    m_history.append({member, url, isAdded ? 1 : -1, nowInMilliseconds()});
            }
        }
        return Reply::json({{"timestamp", now()}, {"update_urls", rewritten}});
    }

    Reply actions(qint64 since, const QString& podcast) override
    {
        constexpr int pageSize = 1000;
        QJsonArray page;
        qint64 last = now();
        for (auto entry = m_actions.lower_bound(since); entry != m_actions.end() && page.size() < pageSize; ++entry) {
            if (entry->first <= now() && (podcast.isEmpty() || entry->second["podcast"] == podcast)) {
                page.append(entry->second);
                last = entry->first;
            }
        }
        return Reply::json({{"actions", page}, {"timestamp", last}});
    }

    Reply addActions(const QJsonArray& actions) override
    {
        QJsonArray rewritten;
        for (const QJsonValue sent : actions) {
            if (!QStringList{"download", "play", "delete", "new", "flattr"}.contains(sent["action"].toString()))
                return {500};
            QJsonObject action = sent.toObject();
            for (const char* name : {"podcast", "episode"})
                action[name] = normalised(sent[name].toString(), rewritten);
            action["guid"] = QJsonValue();
            action["timestamp"] = timestampOf(secondsOf(sent));
            const bool isTimed =
                action.contains(u"started") || action.contains(u"position") || action.contains(u"total");
            const bool isWhole =
                action.contains(u"position") && action.contains(u"started") == action.contains(u"total");
            QJsonObject essence = action;
            essence.remove(u"timestamp");
            essence.remove(u"total");
            const QByteArray key = QJsonDocument(essence).toJson();
            if ((!isTimed || (sent["action"] == "play" && isWhole)) && !m_seen.contains(key)) {
                m_seen.insert(key);
                m_actions.emplace(secondsOf(sent), action);
            }
        }
        return Reply::json({{"timestamp", now()}, {"update_urls", rewritten}});
    }

    void addDevice(const QString& device) override { m_groups.insert(device, m_groups.value(device, device)); }

    Reply deviceGroups(const Request& request) override
    {
        if (request.method == "POST") {
            const QStringList linked = request.json().value("synchronize")[0].toVariant().toStringList();
            for (const QString& device : linked) {
                if (!m_groups.contains(device))
                    return {404};
                for (const QString& member : m_groups.keys(m_groups[device]))
                    m_groups[member] = m_groups.value(linked.first());
            }
            // It fails to start the task that would copy their subscriptions.
            return {500};
        }
        QJsonArray groups;
        QJsonArray alone;
        for (const QString& device : m_groups.keys()) {
            if (const QStringList members = m_groups.keys(device); members.size() > 1)
                groups.append(QJsonArray::fromStringList(members));
            else if (members.size() == 1)
                alone.append(device);
        }
        return Reply::json({{"synchronized", groups}, {"not-synchronized", alone}});
    }

private:
    struct Entry {
        QString device;
        QString url;
        int step = 0;
        qint64 milliseconds = 0;
    };

    QMap<QString, int> balance(const QString& device, qint64 since) const
    {
        QMap<QString, int> sums;
        for (const Entry& entry : m_history) {
            if (entry.device == device && entry.milliseconds >= since * 1000)
                sums[entry.url] += entry.step;
        }
        return sums;
    }

    /// For each device, the one that its group is named after.
    QMap<QString, QString> m_groups;
    QList<Entry> m_history;
    std::multimap<qint64, QJsonObject> m_actions;
    QSet<QByteArray> m_seen;
};

} // namespace

std::unique_ptr<SyncStore> makeGpodderNet(const Now& now)
{
    return std::make_unique<GpodderNet>(now);
}

} // namespace latchkey::sandbox
