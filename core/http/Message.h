#pragma once

#include "core/base/Budget.h"
#include "core/http/Certificate.h"

#include <QList>
#include <QUrl>

#include <memory>

class QJsonObject;

namespace latchkey::http {

class Authoriser;

using Headers = QList<std::pair<QByteArray, QByteArray>>;

/// Fields with an empty value are left out.
using Form = QList<std::pair<QByteArray, QString>>;

/// The address with these fields after those that it has.
QUrl withQuery(const QUrl& url, const Form& fields);

constexpr qint64 megabyte = 1024 * 1024;

/// The value of an `Authorization` header, in UTF-8 as RFC 7617 has it.
QByteArray basicAuthorisation(const QString& user, const QString& password);

struct Request {
    /// Media is also whatever is encrypted.
    enum class Content { Document, Media };

    QUrl url;
    /// The document that named `url`, or empty when the user did. See `mayLeadTo`.
    QUrl source;
    std::shared_ptr<Authoriser> authoriser;
    QByteArray method = "GET";
    Headers headers;
    QByteArray body;
    /// For `Client::fetch`, after decompression.
    qint64 sizeLimit = 4 * megabyte;
    bool followsRedirects = true;
    /// A redirect from HTTPS led to `url`.
    bool followsHttps = false;
    /// Off for the steps of a login, which may be the very thing that ends the throttling. See `Backoff::waitFor`.
    bool obeysBackoff = true;
    Content content = Content::Document;
    Pin pin;
    /// If there is one, the body is read only as this makes room for it.
    std::shared_ptr<Budget::Share> room;
    /// Qt takes in all that comes over HTTP/2, whether it is read or not. This asks over HTTP/1.1.
    bool holdsServerBack = false;
    /// Qt sends a request again if its connection closes unanswered, though the server may have acted on it.
    bool isSentOnce = false;

    /// Turns this into a POST, which follows no redirect since its body may hold a credential.
    void post(const QByteArray& contentType, const QByteArray& content);
    void post(const QJsonObject& json);
    void post(const Form& form);
};

struct Response {
    /// The address that answered, after redirects.
    QUrl url;
    /// Where an unbroken run of permanent redirects from the first address led, if anywhere.
    QUrl movedTo;
    int status = 0;
    Headers headers;
    QByteArray body;
    /// The request's, which stays taken for as long as this or a copy of it lives.
    std::shared_ptr<Budget::Share> room;

    QByteArray header(QByteArrayView name) const;
    /// The content type in lower case, without its parameters.
    QByteArray mediaType() const;
    bool isSuccess() const { return status >= 200 && status < 300; }
};

} // namespace latchkey::http
