#pragma once

#include "tests/sandbox/Show.h"
#include "tests/sandbox/sync/SyncServer.h"

namespace latchkey::sandbox {

/// A podcast app that syncs as AntennaPod's source does.
class Phone {
public:
    /// Gives the show at an address, and turns that into the one that it has moved to.
    using Fetcher = std::function<Show(QString& address)>;

    struct Progress {
        int position = 0;
        bool isPlayed = false;
    };

    Phone(SyncServer& server, Fetcher fetch, Now now, QString device = u"phone"_s);

    void subscribe(const QString& address);
    void unsubscribe(const QString& address);
    /// Follows moves, of which it tells the server nothing.
    void refresh();
    void play(const QString& audio, int position);
    void markPlayed(const QString& audio);
    void sync();

    QStringList subscriptions() const { return m_shows.keys(); }
    Progress progress(const QString& audio) const { return m_progress.value(audio); }

    /// By how many seconds adverts make its files longer than the feeds say.
    int adverts = 0;

private:
    bool follows(const QString& address) const;
    void drop(const QString& address);
    void queue(const QString& audio, int started, int position);
    void syncSubscriptions();
    void syncActions();
    void apply(const QJsonValue& action);

    SyncServer& m_server;
    Fetcher m_fetch;
    Now m_now;
    QString m_device;
    QMap<QString, Show> m_shows;
    QHash<QString, Progress> m_progress;
    QStringList m_added;
    QStringList m_removed;
    QList<QJsonObject> m_queued;
    qint64 m_subscriptionsAt = 0;
    qint64 m_actionsAt = 0;
};

} // namespace latchkey::sandbox
