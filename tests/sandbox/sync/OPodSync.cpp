#include "tests/sandbox/sync/SyncStore.h"

namespace latchkey::sandbox {

namespace {

bool isAddress(const QString& text)
{
    return text.startsWith(u"http://") || text.startsWith(u"https://");
}

/// One list of feeds for all devices, and a log of actions as they were sent.
class OPodSync : public SyncStore {
public:
    using SyncStore::SyncStore;

    Reply subscriptions(const QString& /*device*/, qint64 since) override
    {
        QJsonObject answer{{"update_urls", QJsonArray()}, {"timestamp", now()}};
        for (const bool isDeleted : {false, true}) {
            QStringList urls = m_deleted.keys(isDeleted);
            urls.removeIf([&](const QString& url) { return m_changed[url] < since; });
            answer[isDeleted ? "remove" : "add"] = QJsonArray::fromStringList(urls);
        }
        return Reply::json(answer);
    }

    Reply changeSubscriptions(const QString& /*device*/, const QStringList& added, const QStringList& removed) override
    {
        if (!std::ranges::all_of(added + removed, isAddress))
            return {400};
        for (const QString& url : added + removed)
            set(url, removed.contains(url));
        return Reply::json({{"timestamp", now()}, {"update_urls", QJsonArray()}});
    }

    Reply actions(qint64 since, const QString& /*podcast*/) override
    {
        QJsonArray found;
        for (const QJsonObject& action : std::as_const(m_actions)) {
            if (secondsOf(action) >= since)
                found.append(action);
        }
        return Reply::json({{"timestamp", now()}, {"actions", found}});
    }

    Reply addActions(const QJsonArray& actions) override
    {
        for (const QJsonValue sent : actions) {
            if (!isAddress(sent["podcast"].toString()) || !isAddress(sent["episode"].toString()))
                return {400};
        }
        for (const QJsonValue sent : actions) {
            // An action subscribes to its podcast.
            if (!m_deleted.contains(sent["podcast"].toString()))
                set(sent["podcast"].toString(), false);
            QJsonObject& action = m_actions.emplaceBack(sent.toObject());
            action["action"] = sent["action"].toString().toLower();
            action["timestamp"] = timestampOf(secondsOf(sent), "Z");
        }
        return Reply::json({{"timestamp", now()}, {"update_urls", QJsonArray()}});
    }

private:
    void set(const QString& url, bool isDeleted)
    {
        m_deleted[url] = isDeleted;
        m_changed[url] = now();
    }

    QMap<QString, bool> m_deleted;
    QMap<QString, qint64> m_changed;
    QList<QJsonObject> m_actions;
};

} // namespace

std::unique_ptr<SyncStore> makeOPodSync(const Now& now)
{
    return std::make_unique<OPodSync>(now);
}

} // namespace latchkey::sandbox
