#include "core/http/Transfer.h"

#include "core/http/Address.h"
#include "core/http/Failures.h"

#include <QNetworkReply>
#include <QPointer>
#include <QScopeGuard>
#include <QSslConfiguration>

namespace latchkey::http {

namespace {

/// What an answer may take up while there is no room for it. Hundreds may be waiting.
constexpr qint64 waitingBuffer = 32 * 1024;

/// After a 401 over HTTP/2, Qt 6.8 and later may give a header twice, so that a nonce reads `abc, abc`.
QByteArray undoubled(const QByteArray& value)
{
    const QByteArray half = value.left((value.size() - 2) / 2);
    return !half.isEmpty() && value == half + ", " + half ? half : value;
}

} // namespace

Transfer::Transfer(QNetworkReply* reply, const Request& request, Gate::Permit place, std::chrono::milliseconds timeout)
    : m_reply(reply), m_place(std::move(place))
{
    m_response.url = reply->url();
    m_response.room = request.room;
    m_reply->setReadBufferSize(request.room ? waitingBuffer : megabyte);
    m_silence.setSingleShot(true);
    m_silence.setInterval(timeout);

    // Queued, because the coroutine that wakes may abort the reply, which is unsafe inside the reply's own signals.
    const auto wake = [this] { m_activity.resolve(true); };
    QObject::connect(reply, &QNetworkReply::metaDataChanged, &m_silence, wake, Qt::QueuedConnection);
    QObject::connect(reply, &QNetworkReply::readyRead, &m_silence, wake, Qt::QueuedConnection);
    QObject::connect(reply, &QNetworkReply::finished, &m_silence, wake, Qt::QueuedConnection);
    QObject::connect(
        &m_silence, &QTimer::timeout, &m_silence, [this] { m_activity.resolve(false); }, Qt::QueuedConnection);
    QObject::connect(reply, &QNetworkReply::sslErrors, &m_silence,
                     [this, pin = request.pin](const QList<QSslError>& errors) { judgeCertificate(errors, pin); });
}

void Transfer::judgeCertificate(const QList<QSslError>& errors, const Pin& pin)
{
    const QString fingerprint = fingerprintOf(m_reply->sslConfiguration().peerCertificate());
    // Each of these errors names its certificate, so another one on a later connection is judged anew.
    if (pin.appliesTo(m_response.url) && pin.fingerprint == fingerprint)
        return m_reply->ignoreSslErrors(errors);
    m_certificateProblem = errors.value(0).errorString();
    m_certificate = fingerprint;
}

Transfer::~Transfer()
{
    m_reply->disconnect(&m_silence);
    if (!m_reply->isFinished())
        m_reply->abort();
    m_reply->deleteLater();
}

Task<Result<>> Transfer::receiveHead()
{
    while ((m_response.status = m_reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt()) < 200) {
        if (m_reply->isFinished())
            co_return failure();
        const bool alive = co_await activity();
        if (!alive)
            co_return timeoutError(m_response.url);
    }
    m_response.headers = m_reply->rawHeaderPairs();
    for (auto& [name, value] : m_response.headers)
        value = undoubled(value);
    co_return Done();
}

Task<Result<QByteArray>> Transfer::read()
{
    const auto hasMore = co_await awaitBytes();
    if (!hasMore)
        co_return hasMore.error();
    co_return *hasMore ? m_reply->readAll() : QByteArray();
}

Task<Result<bool>> Transfer::awaitBytes()
{
    while (m_reply->bytesAvailable() == 0) {
        if (m_reply->isFinished()) {
            // Qt also reports a status of 400 or more as an error, which the caller judges instead.
            if (m_reply->error() != QNetworkReply::NoError && m_response.status < 400)
                co_return failure();
            co_return false;
        }
        const bool alive = co_await activity();
        if (!alive)
            co_return timeoutError(m_response.url);
    }
    co_return true;
}

Task<Result<>> Transfer::receiveBody(qint64 limit)
{
    const qint64 announced = m_response.header("Content-Length").toLongLong();
    if (announced > limit)
        co_return tooLargeError(m_response.url, limit);
    qint64 granted = 0;
    for (;;) {
        if (const qint64 needed = std::max(announced, m_response.body.size() + m_reply->bytesAvailable()) - granted;
            m_response.room && needed > 0) {
            co_await m_response.room->grow(needed);
            granted += needed;
            m_reply->setReadBufferSize(megabyte);
        }
        const auto hasMore = co_await awaitBytes();
        if (!hasMore)
            co_return hasMore.error();
        if (!*hasMore)
            co_return Done();
        QByteArray& body = m_response.body;
        const qint64 had = body.size();
        const qint64 coming = m_reply->bytesAvailable();
        if (had + coming > limit)
            co_return tooLargeError(m_response.url, limit);
        // Straight into place, since each copy is the main thread's time.
        if (body.capacity() < had + coming)
            body.reserve(had + coming <= announced ? announced : std::min(limit, 2 * had + coming));
        body.resize(had + coming);
        body.resize(had + std::max<qint64>(0, m_reply->read(body.data() + had, coming)));
    }
}

Task<bool> Transfer::activity()
{
    m_activity = {};
    m_silence.start();
    const auto stop = qScopeGuard([silence = QPointer(&m_silence)] {
        if (silence)
            silence->stop();
    });
    co_return co_await m_activity.wait();
}

Error Transfer::failure() const
{
    Error error = connectionError(m_reply->error(), m_response.url, m_certificateProblem);
    error.certificate = Pin{originOf(m_response.url), m_certificate}.toText();
    return error;
}

} // namespace latchkey::http
