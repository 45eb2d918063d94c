#include "core/http/Message.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace latchkey::http {

namespace {

QByteArray encodeForm(const Form& form)
{
    QByteArrayList fields;
    for (const auto& [name, value] : form) {
        if (!value.isEmpty())
            fields.append(name + '=' + QUrl::toPercentEncoding(value));
    }
    return fields.join('&');
}

} // namespace

QUrl withQuery(const QUrl& url, const Form& fields)
{
    QByteArrayList parts{url.query(QUrl::FullyEncoded).toLatin1(), encodeForm(fields)};
    parts.removeAll(QByteArray());
    QUrl extended = url;
    if (!parts.isEmpty())
        extended.setQuery(QString::fromLatin1(parts.join('&')));
    return extended;
}

QByteArray basicAuthorisation(const QString& user, const QString& password)
{
    return "Basic " + (user + u':' + password).toUtf8().toBase64();
}

void Request::post(const QByteArray& contentType, const QByteArray& content)
{
    method = "POST";
    headers.emplaceBack("Content-Type", contentType);
    headers.emplaceBack("Accept", "application/json");
    body = content;
    followsRedirects = false;
    obeysBackoff = false;
}

void Request::post(const QJsonObject& json)
{
    post("application/json", QJsonDocument(json).toJson(QJsonDocument::Compact));
}

void Request::post(const Form& form)
{
    post("application/x-www-form-urlencoded", encodeForm(form));
}

QByteArray Response::header(QByteArrayView name) const
{
    for (const auto& [key, value] : headers) {
        if (key.compare(name, Qt::CaseInsensitive) == 0)
            return value;
    }
    return {};
}

QByteArray Response::mediaType() const
{
    return header("Content-Type").split(';').first().trimmed().toLower();
}

} // namespace latchkey::http
