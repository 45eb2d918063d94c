#pragma once

#include "core/base/Secret.h"
#include "core/http/Client.h"

#include <QJsonArray>
#include <QJsonObject>

namespace latchkey::sync {

struct Account {
    QString server;
    QString user;
    Secret password;
    bool isNextcloud = false;
};

struct SubscriptionChanges {
    QStringList added;
    QStringList removed;
    /// The server's clock, in seconds.
    qint64 time = 0;
};

/// The gPodder API 2, and Nextcloud's gpoddersync, which has the same messages at other addresses.
class Server {
public:
    /// gpodder.net keeps subscriptions by device, so every installation is the same one.
    static inline const QString deviceId = QStringLiteral("latchkey");

    Server(http::Client& client, Account account) : m_client(client), m_account(std::move(account)) {}

    const Account& account() const { return m_account; }
    /// Checks the password, and finds out which of the two the server is.
    Task<Result<>> logIn();
    Task<Result<>> revokeAppPassword();

    Task<Result<SubscriptionChanges>> subscriptionsSince(qint64 time, QString device = deviceId);
    /// `timestamp`, and `update_urls` with the addresses that the server has rewritten.
    Task<Result<QJsonObject>> sendSubscriptions(QStringList added, QStringList removed);
    /// `actions` and `timestamp`. Only gpodder.net narrows them to one podcast.
    Task<Result<QJsonObject>> actionsSince(qint64 time, QString podcast = {});
    Task<Result<QJsonObject>> sendActions(QJsonArray actions);

    Task<Result<QJsonObject>> registerDevice();
    /// `synchronized` and `not-synchronized`, from a server that keeps subscriptions by device.
    Task<Result<QJsonObject>> deviceGroups();
    Task<Result<QJsonObject>> linkDevices(QStringList devices);

private:
    /// A POST if there is a body.
    Task<Result<QJsonObject>> call(QString path, QByteArray body = {});
    Task<Result<QJsonObject>> changesSince(QString path, http::Form query);
    http::Request request(const QString& path) const;
    QString gpodderPath(const QString& area, const QString& device = {}) const;

    http::Client& m_client;
    Account m_account;
};

} // namespace latchkey::sync
