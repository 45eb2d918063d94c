#include "core/http/Failures.h"

#include "core/base/Tr.h"

#include <QNetworkReply>

namespace latchkey::http {

Error statusError(const Response& response)
{
    const QString host = response.url.host();
    const QString status = QString::number(response.status);
    if (response.status == 401 || response.status == 403)
        return {Cause::LoginRequired, Tr::tr("%1 asks for a login (HTTP %2).").arg(host, status)};
    if (response.status == 404)
        return {Cause::NotFound, Tr::tr("Not found: %1 has nothing at this address (HTTP 404).").arg(host)};
    if (response.status == 410)
        return {Cause::Gone, Tr::tr("%1 says that this address is gone for good (HTTP 410).").arg(host)};
    if (response.status >= 500)
        return {Cause::Server, Tr::tr("%1 has a server error (HTTP %2). Try again later.").arg(host, status)};
    if (response.status >= 400)
        return {Cause::Server, Tr::tr("%1 refused the request (HTTP %2).").arg(host, status)};
    return {Cause::Server, Tr::tr("%1 sent a redirect that cannot be followed (HTTP %2).").arg(host, status)};
}

Error connectionError(int networkError, const QUrl& url, const QString& certificateProblem)
{
    const QString host = url.host();
    if (!certificateProblem.isEmpty()) {
        return {
            Cause::Certificate,
            Tr::tr("The certificate of %1 cannot be trusted, so nothing was sent. %2.").arg(host, certificateProblem)};
    }
    switch (networkError) {
    case QNetworkReply::HostNotFoundError:
        return {Cause::Unreachable,
                Tr::tr("The host %1 was not found. Check the address and your connection.").arg(host)};
    case QNetworkReply::ConnectionRefusedError:
        return {Cause::Unreachable, Tr::tr("Could not connect to %1: the connection was refused.").arg(host)};
    case QNetworkReply::RemoteHostClosedError:
        return {Cause::Unreachable, Tr::tr("%1 closed the connection before its answer was complete.").arg(host)};
    case QNetworkReply::TimeoutError:
        return timeoutError(url);
    case QNetworkReply::SslHandshakeFailedError:
        return {Cause::Certificate, Tr::tr("No secure (TLS) connection to %1 could be set up.").arg(host)};
    case QNetworkReply::ProtocolFailure:
        return {Cause::Server, Tr::tr("%1 did not answer in HTTP.").arg(host)};
    default:
        return {Cause::Unreachable, Tr::tr("Could not reach %1. Check your connection.").arg(host)};
    }
}

Error timeoutError(const QUrl& url)
{
    return {Cause::Timeout, Tr::tr("The request timed out: %1 did not answer.").arg(url.host())};
}

Error throttledError(const QUrl& url, const QDateTime& retryAt)
{
    const QString time = QLocale().toString(retryAt.toLocalTime(), QLocale::ShortFormat);
    return {Cause::Throttled, Tr::tr("%1 asked Latchkey to slow down. Next try at %2.").arg(url.host(), time), retryAt};
}

Error tooLargeError(const QUrl& url, qint64 limit)
{
    const QString size = QLocale().formattedDataSize(limit, 0, QLocale::DataSizeTraditionalFormat);
    return {Cause::TooLarge, Tr::tr("The answer from %1 is larger than the limit of %2.").arg(url.host(), size)};
}

} // namespace latchkey::http
