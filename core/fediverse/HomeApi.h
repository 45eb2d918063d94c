#pragma once

#include "core/fediverse/Account.h"
#include "core/fediverse/Post.h"

#include <QDeadlineTimer>
#include <QJsonArray>

namespace latchkey::fediverse {

/// Statuses as a server listed them.
struct StatusPage {
    QList<Post> posts;
    /// The address of the page after it, or empty.
    QString next;
};

/// What a server has so far, while it fetches more from others.
struct Gathering {
    QJsonValue value;
    /// When to ask again; zero if it has all.
    std::chrono::seconds patience{};
};

/// Calls the home server as the user.
class HomeApi {
public:
    HomeApi(Account& account, http::Client& client) : m_account(account), m_client(client) {}

    Profile profile() const { return m_account.profile(); }
    /// The user's id, which it asks for if the login did not note it.
    Task<Result<QString>> ownId();

    /// What the server says of itself, asked once for each login. Null if it does not answer.
    Task<QJsonValue> instance();
    /// It lacks a few things without saying so, and only its version shows that.
    Task<bool> isSnac();

    Task<Result<QJsonValue>> get(QString address);
    Task<Result<Gathering>> gather(QString address);
    /// A request with an `idempotencyKey` also leaves this machine once at most.
    Task<Result<QJsonValue>> send(QByteArray method, QString address, QJsonObject body = {},
                                  QByteArray idempotencyKey = {});
    Task<Result<StatusPage>> getPage(QString address);
    /// Passes over the malformed ones.
    Task<QList<Post>> read(QJsonArray statuses);
    /// They are fetched again when they are next needed.
    void forgetFilters() { m_keywordFilters.reset(); }
    /// The rate limit is near, and what is left of it is for what the user asks.
    bool isShortOfRequests() const { return !m_sparing.hasExpired(); }

private:
    Task<Result<http::Response>> fetch(QString address);
    Task<Result<http::Response>> call(http::Request request);

    Account& m_account;
    http::Client& m_client;
    std::optional<QJsonArray> m_keywordFilters;
    QString m_instanceActor;
    QJsonValue m_instance;
    QDeadlineTimer m_sparing;
};

inline const QString newestAtHome = QStringLiteral("/api/v1/timelines/home?limit=40");

/// The page of the home timeline that follows this entry.
QString homeBelow(const QString& id);
/// Such as `/api/v1/statuses/ID/context`, whatever the id holds.
QString apiPath(const char* collection, const QString& id, const QString& rest = {});

} // namespace latchkey::fediverse
