#pragma once

#include "tests/sandbox/Message.h"

#include <QSslConfiguration>
#include <QTcpServer>

#include <functional>
#include <optional>

namespace latchkey::sandbox {

/// An HTTP/1.1 server on a free loopback port, which is thereby an origin of its own.
class Server : private QTcpServer {
public:
    using Handler = std::function<Reply(const Request&)>;

    explicit Server(std::optional<QSslConfiguration> tls = std::nullopt);

    QString url(const QString& path = {}) const;

    /// A path that ends in `*` stands for all that start so. A later route replaces an earlier one.
    void route(const QString& path, const Handler& handler) { m_routes.insert(path, handler); }
    void reply(const QString& path, const Reply& reply);
    /// Serves a file, and returns its address.
    QString serve(const QString& path, const QByteArray& type, const QByteArray& bytes);

    /// Those whose path starts so, oldest first.
    QList<Request> requests(const QString& pathStart = {}) const;
    /// Every request as text.
    QByteArray log() const;
    void forgetRequests() { m_requests.clear(); }
    /// From now on, each answer is what this makes of it.
    void intercept(const std::function<Reply(const Request&, Reply)>& change) { m_interceptor = change; }

    /// While it is down, connections are closed unanswered.
    void setDown(bool down) { m_down = down; }

private:
    void incomingConnection(qintptr descriptor) override;
    void answer(QTcpSocket& socket, const Request& request);

    std::optional<QSslConfiguration> m_tls;
    QMap<QString, Handler> m_routes;
    std::function<Reply(const Request&, Reply)> m_interceptor;
    QList<Request> m_requests;
    bool m_down = false;
};

} // namespace latchkey::sandbox
