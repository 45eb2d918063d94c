#pragma once

#include "core/base/Secret.h"
#include "core/http/Client.h"

#include <QJsonArray>
#include <QJsonObject>

namespace latchkey::transfer {

struct SyncAccount {
    QString server;
    QString user;
    Secret password;
    bool isNextcloud = false;
};

/// The gPodder API 2, and Nextcloud's gpoddersync, which has the same messages at other addresses.
class SyncServer {
public:
    /// gpodder.net keeps subscriptions by device, so every installation is the same one.
    static inline const QString deviceId = QStringLiteral("latchkey");

    SyncServer(http::Client& client, SyncAccount account) : m_client(client), m_account(std::move(account)) {}

    /// Checks the password, and finds out which of the two the server is.
    Task<Result<SyncAccount>> logIn();

    /// `add`, `remove` and `timestamp`.
    Task<Result<QJsonObject>> subscriptionsSince(qint64 timestamp);
    Task<Result<QJsonObject>> sendSubscriptions(QStringList added, QStringList removed);
    /// `actions` and `timestamp`.
    Task<Result<QJsonObject>> actionsSince(qint64 timestamp);
    Task<Result<QJsonObject>> sendActions(QJsonArray actions);

private:
    /// A POST if there is a body.
    Task<Result<QJsonObject>> call(QString path, QByteArray body = {}, bool needsAnswer = false);
    Task<> joinOtherDevices();
    QString gpodderPath(const QString& area, const QString& rest) const;

    http::Client& m_client;
    SyncAccount m_account;
};

} // namespace latchkey::transfer
