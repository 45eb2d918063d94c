#pragma once

#include <QNetworkAccessManager>

namespace latchkey::http {

/// For a part of Qt that insists on a manager of its own: every request to it fails.
class NoNetwork : public QNetworkAccessManager {
public:
    using QNetworkAccessManager::QNetworkAccessManager;

protected:
    QNetworkReply* createRequest(Operation operation, const QNetworkRequest& /*request*/, QIODevice* /*body*/) override
    {
        return QNetworkAccessManager::createRequest(operation, QNetworkRequest(QUrl(QStringLiteral("refused:"))));
    }
};

} // namespace latchkey::http
