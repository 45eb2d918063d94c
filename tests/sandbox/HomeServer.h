#pragma once

#include "tests/sandbox/Devices.h"

#include <QJsonArray>

namespace latchkey::sandbox {

/// A Mastodon-compatible server with one user.
class HomeServer {
public:
    HomeServer();

    QString actor() const { return site.url("/users/listener"); }
    /// Adds a status at the top of the home timeline, with `members` over the usual ones, and returns it.
    QJsonObject post(const QString& author, const QString& html, const QJsonObject& members = {});
    /// Adds an ActivityPub Article as Mastodon shows one: its title, its summary and a link.
    QJsonObject deliver(const QString& author, const QJsonObject& article);
    /// A little of everything that a timeline can hold.
    void postSamples();

    Server site;
    /// Newest first.
    QJsonArray statuses;
    QString token = randomToken();
    /// The next client to ask for a token has been forgotten.
    bool forgetsNextClient = false;

private:
    void guarded(const QString& path, const Server::Handler& handler);
    Reply authorise(const Request& request);
    Reply grant(const Request& request);
    Reply timeline(const Request& request) const;

    QString m_redirect;
    QString m_clientSecret;
    QString m_challenge;
};

} // namespace latchkey::sandbox
