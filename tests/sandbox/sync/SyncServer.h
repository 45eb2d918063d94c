#pragma once

#include "tests/sandbox/sync/SyncStore.h"

namespace latchkey::sandbox {

/// One account on gpodder.net, on a Nextcloud with gpoddersync, or on oPodSync, which speaks the protocols of both.
class SyncServer {
public:
    enum class Kind { Gpodder, Nextcloud, OPodSync };

    static inline const QString user = u"listener"_s;
    static inline const QString password = u"sync-sesame"_s;

    explicit SyncServer(
        Kind kind, Now now = [] { return QDateTime::currentDateTimeUtc(); });

    /// Where another device goes, without HTTP.
    SyncStore& store() { return *m_store; }
    void change(const QString& device, const QString& url, bool added);
    QStringList subscriptions(const QString& device);
    /// As if its database had been lost.
    void empty();

    /// From Login Flow v2, until it is revoked.
    QString appPassword;
    Server site;

private:
    void guarded(const QString& path, const Server::Handler& handler);
    void offerLoginFlow();
    Reply serveSubscriptions(const Request& request);
    Reply serveActions(const Request& request);

    Kind m_kind;
    Now m_now;
    std::unique_ptr<SyncStore> m_store;
    QString m_pollToken;
    bool m_isGranted = false;
};

} // namespace latchkey::sandbox
