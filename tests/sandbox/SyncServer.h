#pragma once

#include "tests/sandbox/Devices.h"

#include <QJsonArray>

namespace latchkey::sandbox {

/// One account on a gPodder server, which keeps subscriptions by device, or on a Nextcloud with gpoddersync.
class SyncServer {
public:
    enum class Kind { Gpodder, Nextcloud };

    static inline const QString user = u"listener"_s;
    static inline const QString password = u"sync-sesame"_s;

    explicit SyncServer(
        Kind kind, Now now = [] { return QDateTime::currentDateTimeUtc(); });

    /// As another device would. Nextcloud has no devices.
    void change(const QString& device, const QString& url, bool added);
    void act(const QJsonObject& action);
    QStringList subscriptions(const QString& device) const;

    Server site;

private:
    struct Change {
        QString device;
        QString url;
        bool added = false;
        qint64 time = 0;
    };

    void guarded(const QString& path, const Server::Handler& handler);
    bool sees(const QString& device, const Change& change) const;
    Reply serveSubscriptions(const Request& request, const QString& device);
    Reply serveActions(const Request& request);
    Reply serveDeviceGroups(const Request& request);

    Kind m_kind;
    Now m_now;
    QList<Change> m_changes;
    QList<std::pair<qint64, QJsonObject>> m_actions;
    QStringList m_devices;
    QStringList m_joined;
};

} // namespace latchkey::sandbox
