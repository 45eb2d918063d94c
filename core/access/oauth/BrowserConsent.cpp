#include "core/access/oauth/BrowserConsent.h"

#include "core/access/Recipients.h"
#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"

#include <QNetworkProxy>
#include <QRegularExpression>
#include <QTcpServer>
#include <QTcpSocket>
#include <QUrlQuery>

namespace latchkey::access {

namespace {

QString unguessable()
{
    return QString::fromLatin1(crypto::toBase64Url(crypto::randomBytes(32)));
}

QString queryField(QString query, const QString& name)
{
    return QUrlQuery(query.replace(u'+', u"%20"_s)).queryItemValue(name, QUrl::FullyDecoded);
}

} // namespace

BrowserConsent::BrowserConsent() : m_server(std::make_unique<QTcpServer>()), m_state(unguessable())
{
    m_server->setProxy(QNetworkProxy::NoProxy);
    m_server->listen(QHostAddress::LocalHost);
    QObject::connect(m_server.get(), &QTcpServer::newConnection, m_server.get(), [this] {
        while (QTcpSocket* socket = m_server->nextPendingConnection()) {
            socket->setReadBufferSize(64 * 1024);
            QObject::connect(socket, &QTcpSocket::readyRead, socket, [this, socket] { answer(*socket); });
        }
    });
}

BrowserConsent::~BrowserConsent() = default;

QString BrowserConsent::redirectUri() const
{
    return u"http://127.0.0.1:%1/callback"_s.arg(m_server->serverPort());
}

Task<Result<http::Form>> BrowserConsent::ask(QUrl endpoint, http::Form fields, OpenBrowser openBrowser, QString issuer,
                                             bool promisesIss)
{
    if (!m_server->isListening())
        co_return Error{Cause::Refused,
                        Tr::tr("Latchkey cannot listen for the browser's answer: %1.").arg(m_server->errorString())};
    const QString verifier = unguessable();
    fields += {{"response_type", "code"},
               {"redirect_uri", redirectUri()},
               {"state", m_state},
               {"code_challenge_method", "S256"},
               {"code_challenge", QString::fromLatin1(crypto::toBase64Url(crypto::sha256(verifier.toLatin1())))}};
    if (const auto opened = openBrowser(http::withQuery(endpoint, fields)); !opened)
        co_return opened.error();
    QTimer::singleShot(patience, [returned = m_returned] { returned.resolve({}); });
    const QString query = co_await m_returned.wait();

    static const QRegularExpression notCode(u"[^a-z_]"_s);
    const QString error = queryField(query, u"error"_s);
    if (query.isEmpty())
        co_return Error{Cause::Timeout, Tr::tr("The login in the browser was not finished in time.")};
    if (error == u"access_denied")
        co_return Error{Cause::Refused, Tr::tr("The login was cancelled in the browser.")};
    if (!error.isEmpty() || queryField(query, u"code"_s).isEmpty())
        co_return Error{
            Cause::Refused,
            Tr::tr("%1 did not allow the login (%2).").arg(endpoint.host(), error.left(40).remove(notCode))};
    if (!isAnswerOf(issuer, endpoint, promisesIss, queryField(query, u"iss"_s)))
        co_return Error{Cause::Refused,
                        Tr::tr("The answer does not name the login server that was asked, and was not used.")};
    co_return http::Form{{"grant_type", "authorization_code"},
                         {"code", queryField(query, u"code"_s)},
                         {"redirect_uri", redirectUri()},
                         {"code_verifier", verifier}};
}

void BrowserConsent::answer(QTcpSocket& socket)
{
    if (!socket.peek(socket.bytesAvailable()).contains("\r\n\r\n"))
        return;
    const QString query = QString::fromUtf8(socket.readAll().split(' ').value(1)).section(u'?', 1);
    // Any program or page can reach this port, so what lacks the state changes nothing.
    const bool isOurs = queryField(query, u"state"_s) == m_state;
    const QByteArray page = isOurs
                                ? "<!doctype html><meta charset=utf-8><title>Latchkey</title><p style='font: 18px "
                                  "sans-serif; margin: 20vh 2em; text-align: center'>" +
                                      Tr::tr("You can close this tab and go back to Latchkey.").toHtmlEscaped().toUtf8()
                                : QByteArray();
    socket.write(QByteArray(isOurs ? "HTTP/1.1 200 OK" : "HTTP/1.1 404 Not Found") +
                 "\r\nContent-Type: text/html\r\nCache-Control: no-store\r\n"
                 "Connection: close\r\nContent-Length: " +
                 QByteArray::number(page.size()) + "\r\n\r\n" + page);
    socket.flush();
    socket.disconnectFromHost();
    if (isOurs)
        QTimer::singleShot(0, [returned = m_returned, query] { returned.resolve(query); });
}

} // namespace latchkey::access
