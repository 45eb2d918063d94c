#include "tests/sandbox/sync/SyncStore.h"

namespace latchkey::sandbox {

namespace {

/// gpoddersync: one row for each feed and for each episode, which the latest upload overwrites whatever its time.
class Nextcloud : public SyncStore {
public:
    using SyncStore::SyncStore;

    Reply subscriptions(const QString& /*device*/, qint64 since) override
    {
        QJsonArray added;
        QJsonArray removed;
        for (auto feed = m_feeds.cbegin(); feed != m_feeds.cend(); ++feed) {
            if (feed->second > since)
                (feed->first ? added : removed).append(feed.key());
        }
        return Reply::json({{"add", added}, {"remove", removed}, {"timestamp", now()}});
    }

    Reply changeSubscriptions(const QString& /*device*/, const QStringList& added, const QStringList& removed) override
    {
        for (const QString& url : added + removed) {
            if (std::ranges::all_of(url, [](QChar letter) { return letter > u' ' && letter <= u'~'; }))
                m_feeds.insert(url, {!removed.contains(url), now()});
        }
        return Reply::json({{"timestamp", now()}});
    }

    Reply actions(qint64 since, const QString& /*podcast*/) override
    {
        QJsonArray found;
        for (const QJsonObject& row : std::as_const(m_rows)) {
            if (secondsOf(row) > since)
                found.append(row);
        }
        return Reply::json({{"actions", found}, {"timestamp", now()}});
    }

    Reply addActions(const QJsonArray& actions) override
    {
        for (const QJsonValue sent : actions) {
            if (sent["action"].toString().toLower() != u"play")
                continue;
            const QString episode = sent["episode"].toString();
            const QString guid = sent["guid"].toString(m_rows.value(episode).value("guid").toString());
            if (!guid.isEmpty())
                m_rows.remove(std::exchange(m_episodesByGuid[guid], episode));
            m_rows.insert(episode, {{"podcast", sent["podcast"]},
                                    {"episode", episode},
                                    {"guid", guid.isEmpty() ? QJsonValue() : guid},
                                    {"action", "PLAY"},
                                    {"timestamp", timestampOf(secondsOf(sent), "+00:00")},
                                    {"started", sent["started"].toInt(-1)},
                                    {"position", sent["position"].toInt(-1)},
                                    {"total", sent["total"].toInt(-1)}});
        }
        return Reply::json({{"timestamp", now()}});
    }

private:
    /// Whether it is subscribed, and since when.
    QMap<QString, std::pair<bool, qint64>> m_feeds;
    QMap<QString, QJsonObject> m_rows;
    QHash<QString, QString> m_episodesByGuid;
};

} // namespace

std::unique_ptr<SyncStore> makeNextcloud(const Now& now)
{
    return std::make_unique<Nextcloud>(now);
}

} // namespace latchkey::sandbox
