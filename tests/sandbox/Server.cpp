#include "tests/sandbox/Server.h"

#include <QSslSocket>

namespace latchkey::sandbox {

namespace {

/// Takes one whole request off the front of what has been received.
std::optional<Request> takeRequest(QByteArray& received)
{
    const qsizetype headEnd = received.indexOf("\r\n\r\n");
    if (headEnd < 0)
        return std::nullopt;
    const QList<QByteArray> lines = received.first(headEnd).split('\n');
    Request request{lines.first().split(' ').value(0), lines.first().split(' ').value(1)};
    for (const QByteArray& line : lines.mid(1))
        request.headers.insert(line.left(line.indexOf(':')).toLower(), line.mid(line.indexOf(':') + 1).trimmed());
    const qsizetype length = request.headers.value("content-length").toLongLong();
    if (received.size() < headEnd + 4 + length)
        return std::nullopt;
    request.body = received.mid(headEnd + 4, length);
    received.remove(0, headEnd + 4 + length);
    return request;
}

} // namespace

Server::Server(std::optional<QSslConfiguration> tls) : m_tls(std::move(tls))
{
    if (!listen(QHostAddress::LocalHost))
        qFatal("The sandbox cannot listen on loopback");
}

QString Server::url(const QString& path) const
{
    return (m_tls ? u"https"_s : u"http"_s) + u"://127.0.0.1:"_s + QString::number(serverPort()) + path;
}

void Server::reply(const QString& path, const Reply& reply)
{
    route(path, [reply](const Request&) { return reply; });
}

QString Server::serve(const QString& path, const QByteArray& type, const QByteArray& bytes)
{
    route(path, [type, bytes](const Request& request) { return Reply::file(request, type, bytes); });
    return url(path);
}

QList<Request> Server::requests(const QString& pathStart) const
{
    QList<Request> found = m_requests;
    found.removeIf([&](const Request& request) { return !request.path().startsWith(pathStart); });
    return found;
}

QByteArray Server::log() const
{
    QByteArray text;
    for (const Request& request : m_requests)
        text += request.dump() + '\n';
    return text;
}

void Server::incomingConnection(qintptr descriptor)
{
    QTcpSocket* socket = m_tls ? new QSslSocket(this) : new QTcpSocket(this);
    socket->setSocketDescriptor(descriptor);
    socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    if (auto* secure = qobject_cast<QSslSocket*>(socket)) {
        secure->setSslConfiguration(*m_tls);
        secure->startServerEncryption();
    }
    connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
    connect(socket, &QTcpSocket::readyRead, this, [this, socket, received = QByteArray()]() mutable {
        received += socket->readAll();
        while (const auto request = takeRequest(received))
            answer(*socket, *request);
    });
}

void Server::answer(QTcpSocket& socket, const Request& request)
{
    if (m_down) {
        socket.disconnectFromHost();
        return;
    }
    m_requests.append(request);
    Handler handler = m_routes.value(request.path());
    for (QString start = request.path(); !handler && !start.isEmpty(); start.chop(1))
        handler = m_routes.value(start + u'*');
    Reply reply = handler ? handler(request) : Reply::of("text/plain", "Not found", 404);
    if (m_interceptor)
        reply = m_interceptor(request, reply);
    if (reply.fault == Reply::Fault::Hang)
        return;
    if (reply.fault == Reply::Fault::Drop)
        return socket.disconnectFromHost();

    QByteArray head = "HTTP/1.1 " + QByteArray::number(reply.status) + " Sandbox\r\n";
    for (const auto& [name, value] : reply.headers)
        head += name + ": " + value + "\r\n";
    if (reply.fault == Reply::Fault::OmitLength)
        head += "Connection: close\r\n";
    else
        head += "Content-Length: " + QByteArray::number(reply.body.size()) + "\r\n";
    socket.write(head + "\r\n");
    socket.write(reply.fault == Reply::Fault::CutOff ? reply.body.left(reply.body.size() / 2) : reply.body);
    if (reply.fault != Reply::Fault::None)
        socket.disconnectFromHost();
}

} // namespace latchkey::sandbox
