#pragma once

#include "core/base/Gate.h"
#include "core/http/Backoff.h"
#include "core/http/ChainCookies.h"
#include "core/http/Transfer.h"

#include <QThreadPool>

#include <map>

class QNetworkAccessManager;

namespace latchkey::http {

constexpr std::chrono::milliseconds defaultTimeout = std::chrono::seconds(20);

/// The one way out. Redirects are followed here, hop by hop, because Qt would hand credentials to other origins.
/// Any status is a response, except that a request to wait is `Cause::Throttled`.
class Client {
public:
    static constexpr int redirectLimit = 20;
    static constexpr int fetchesPerHost = 6;

    /// `timeout` is how long a server may stay silent.
    Client(const Clock& clock, WaitStore* waits, std::chrono::milliseconds timeout = defaultTimeout);
    ~Client();

    /// The whole response, unpacked.
    Task<Result<Response>> fetch(Request request);

    /// Returns once the head has arrived; the body comes as the server has it, never compressed, and no faster than
    /// it is read.
    Task<Result<std::unique_ptr<Transfer>>> open(Request request);

private:
    Task<Result<std::unique_ptr<Transfer>>> follow(Request request, bool takesTurns);
    Task<Result<std::unique_ptr<Transfer>>> exchange(Request request, Gate::Permit place, ChainCookies& cookies);
    QNetworkReply* send(const Request& request, const Headers& credentials);
    QNetworkAccessManager& managerFor(const Request& request);

    Backoff m_backoff;
    std::chrono::milliseconds m_timeout;
    /// By pinned certificate, so that a connection which one feed trusts serves no other; and by kind of content, so
    /// that episodes and feeds do not wait for each other's six connections.
    std::map<std::pair<QString, Request::Content>, std::unique_ptr<QNetworkAccessManager>> m_managers;
    std::map<QString, Gate> m_hosts;
    QThreadPool m_unpacking;
};

} // namespace latchkey::http
