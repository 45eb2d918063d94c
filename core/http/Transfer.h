#pragma once

#include "core/base/Completion.h"
#include "core/base/Gate.h"
#include "core/http/Message.h"

class QNetworkReply;
class QSslError;

namespace latchkey::http {

/// One exchange with one server, read piece by piece. Destroying it ends the exchange.
class Transfer {
public:
    /// `place` is held for as long as this lives.
    Transfer(QNetworkReply* reply, const Request& request, Gate::Permit place, std::chrono::milliseconds timeout);
    ~Transfer();
    Q_DISABLE_COPY_MOVE(Transfer)

    Task<Result<>> receiveHead();
    Response& response() { return m_response; }

    /// The next piece of the body, or an empty one at its end. The server is held back while nobody reads.
    Task<Result<QByteArray>> read();

    /// Reads the rest into the response's body.
    Task<Result<>> receiveBody(qint64 limit);

private:
    /// False at the end of the body.
    Task<Result<bool>> awaitBytes();
    /// False if the server stayed silent for too long.
    Task<bool> activity();
    void judgeCertificate(const QList<QSslError>& errors, const Pin& pin);
    Error failure() const;

    QNetworkReply* m_reply;
    Response m_response;
    Gate::Permit m_place;
    QString m_certificateProblem;
    QString m_certificate;
    Completion<bool> m_activity;
    QTimer m_silence;
};

} // namespace latchkey::http
