#pragma once

#include "core/access/Login.h"
#include "core/base/Result.h"
#include "core/http/Message.h"
#include "core/library/Records.h"
#include "core/secrets/Concealer.h"

namespace latchkey::access {

class Sessions;

/// A subscription together with its credential, if it has one. It makes the requests that reach the publisher, so
/// that nothing above this folder knows which method is in use.
class Grant {
public:
    Grant(library::FeedRecord feed, std::optional<Credential> credential, Sessions* sessions = nullptr)
        : m_feed(std::move(feed)), m_credential(std::move(credential)), m_sessions(sessions)
    {}

    const library::FeedRecord& feed() const { return m_feed; }
    const std::optional<Credential>& credential() const { return m_credential; }

    Result<http::Request> feedRequest() const;
    /// For a further page of the feed.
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
    /// What must be kept out of the library. Empty without a credential.
    std::optional<secrets::Concealer> concealer() const;

private:
    Login login() const { return {m_feed, *m_credential}; }
    std::shared_ptr<http::Authoriser> authoriser(const QUrl& listedEnclosure, bool isForEndpoint = false) const;

    library::FeedRecord m_feed;
    std::optional<Credential> m_credential;
    Sessions* m_sessions;
};

} // namespace latchkey::access
