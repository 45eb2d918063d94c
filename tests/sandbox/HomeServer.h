#pragma once

#include "tests/sandbox/Devices.h"

#include <QJsonArray>

namespace latchkey::sandbox {

/// A Mastodon-compatible server with one user, after the source of three that differ.
class HomeServer {
public:
    enum class Kind { Mastodon, GoToSocial, Snac };

    explicit HomeServer(Kind kind = Kind::Mastodon);

    QString actor() const { return site.url("/users/listener"); }
    /// Adds a status at the top of the home timeline, with `members` over the usual ones, and returns it.
    QJsonObject post(const QString& author, const QString& html, const QJsonObject& members = {});
    /// Adds an ActivityPub Article as Mastodon shows one: its title, its summary and a link.
    QJsonObject deliver(const QString& author, const QJsonObject& article);
    /// A little of everything that a timeline can hold.
    void postSamples();
    /// The members of a status with a poll that nobody has voted in.
    static QJsonObject poll(const QStringList& options, bool takesSeveral = false);
    /// Sets these members; or with none, deletes the status.
    void change(const QJsonObject& status, const QJsonObject& members = {});

    Server site;
    /// Newest first.
    QJsonArray statuses;
    /// Statuses that the home timeline leaves out.
    QSet<QString> strays;
    QString marker;
    /// Of requests to the API, as Mastodon counts them down in each answer. Unlimited if it has no value.
    std::optional<int> allowance;
    /// So many requests for a conversation find the replies still being fetched.
    int contextsWithoutReplies = 0;
    /// By account: `following`, `muting` and `blocking`.
    QMap<QString, QJsonObject> relations;
    QString scopes = "read write";
    QString token = randomToken();
    /// The next client to ask for a token has been forgotten.
    bool forgetsNextClient = false;

private:
    using Filter = std::function<bool(const QJsonValue&)>;

    /// Anything but a GET needs `scope`.
    void guarded(const QString& path, const Server::Handler& handler, const QString& scope = {});
    Reply withinAllowance(const std::function<Reply()>& answer);
    Reply authorise(const Request& request);
    Reply grant(const Request& request);

    // In HomeStatuses.cpp.
    void routeStatuses();
    QJsonObject find(const QString& id) const;
    QJsonObject shown(const QJsonValue& status) const;
    Reply list(const Request& request, const Filter& includes) const;
    Reply create(const Request& request);
    Reply status(const Request& request);
    Reply context(const QJsonObject& status);
    Reply vote(const Request& request);
    Reply account(const Request& request);

    Kind m_kind;
    int m_count = 0;
    /// Where each status stood, also when it is gone.
    QHash<QString, int> m_places;
    QHash<QByteArray, QString> m_idempotent;
    QString m_askedScopes;
    QString m_redirect;
    QString m_clientSecret;
    QString m_challenge;
};

} // namespace latchkey::sandbox
