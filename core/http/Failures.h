#pragma once

#include "core/base/Result.h"
#include "core/http/Message.h"

namespace latchkey::http {

// Qt's own error strings hold the whole address, so every failure is worded here and names the host alone.

/// Explains a status that is not a success.
Error statusError(const Response& response);

/// Explains a `QNetworkReply::NetworkError`, with what was wrong with the certificate if that is known.
Error connectionError(int networkError, const QUrl& url, const QString& certificateProblem);

Error timeoutError(const QUrl& url);
Error throttledError(const QUrl& url, const QDateTime& retryAt);
Error tooLargeError(const QUrl& url, qint64 limit);

} // namespace latchkey::http
