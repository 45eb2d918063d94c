#pragma once

#include "core/base/Gate.h"
#include "core/http/Backoff.h"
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
    static constexpr int redirectLimit = 10;
    static constexpr int fetchesPerHost = 4;

    /// `timeout` is how long a server may stay silent.
    Client(const Clock& clock, WaitStore* waits, std::chrono::milliseconds timeout = defaultTimeout);
    ~Client();

    /// The whole response, unpacked.
    Task<Result<Response>> fetch(Request request);

    /// Returns once the head has arrived; the body comes as the server has it, never compressed.
    Task<Result<std::unique_ptr<Transfer>>> open(Request request);

private:
    Task<Result<std::unique_ptr<Transfer>>> follow(Request request);
    Task<Result<std::unique_ptr<Transfer>>> exchange(Request request);
    std::unique_ptr<Transfer> send(const Request& request, const Headers& authorisation);

    Backoff m_backoff;
    std::chrono::milliseconds m_timeout;
    std::unique_ptr<QNetworkAccessManager> m_manager;
    std::map<QString, Gate> m_hosts;
    QThreadPool m_unpacking;
};

} // namespace latchkey::http
