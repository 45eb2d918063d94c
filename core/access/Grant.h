#pragma once

#include "core/access/Concealing.h"
#include "core/access/Login.h"
#include "core/base/Result.h"
#include "core/http/Message.h"
#include "core/library/Records.h"

namespace latchkey::access {

class Sessions;

/// A subscription together with its credential, if it has one. It makes the requests that reach the publisher, so
/// that nothing above this folder knows which method is in use.
class Grant {
public:
    Grant(library::FeedRecord feed, std::optional<Credential> credential, Sessions* sessions = nullptr);

    const library::FeedRecord& feed() const { return m_feed; }
    /// Null without a login. After a request it has the token that a renewal on the way gave.
    const Credential* credential() const { return m_login ? &m_login->credential : nullptr; }
    /// Only if there is a credential.
    const Login& login() const { return *m_login; }

    Result<http::Request> feedRequest() const;
    /// For a further page of the feed, or an item's web page. Only these and the feed get a website's cookies.
    http::Request pageRequest(const QUrl& url) const;
    /// For one of the publisher's Open Membership endpoints.
    http::Request endpointRequest(const QUrl& url) const;
    /// For an enclosure's address as the library holds it.
    Result<http::Request> mediaRequest(const QString& stored) const;

    /// For a file that belongs to the enclosure with this stored address.
    http::Request companionRequest(const QUrl& url, const QString& enclosure) const;
    /// Whether the enclosures of a page from there have a claim on the login.
    bool takesEnclosuresFrom(const QUrl& servedFrom) const;

    Result<QUrl> reveal(const QString& stored) const;
    /// The gate for what this publisher sends. Ask for it after the answer has come, so that it knows the newest token.
    secrets::Concealer concealer() const;
    /// The same, for a reply that may itself hand out a secret.
    secrets::Concealer concealerAfter(const QJsonObject& reply) const;
    /// What the listener should know of this computer's clock, if anything.
    QString clockRemark() const;

private:
    http::Request authorised(const QUrl& url, const QUrl& listedEnclosure, bool isForEndpoint = false) const;

    library::FeedRecord m_feed;
    /// Shared with the requests, and between copies.
    std::shared_ptr<Login> m_login;
    Sessions* m_sessions;
};

} // namespace latchkey::access
