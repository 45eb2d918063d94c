#pragma once

#include <QJsonDocument>
#include <QJsonObject>
#include <QMap>
#include <QUrlQuery>

namespace latchkey::sandbox {

using namespace Qt::StringLiterals;

struct Request {
    QByteArray method;
    /// Path and query, as they were sent.
    QByteArray target;
    /// By name in lower case.
    QMap<QByteArray, QByteArray> headers;
    QByteArray body;

    QString path() const { return QString::fromUtf8(target.split('?').first()); }
    /// A field of the query or of a posted form.
    QString field(const QString& name) const;
    QJsonObject json() const { return QJsonDocument::fromJson(body).object(); }
    QByteArray authorisation() const { return headers.value("authorization"); }
    /// All of it as text, to look for what must not be there.
    QByteArray dump() const;
};

struct Reply {
    enum class Fault { None, Hang, Drop, CutOff, OmitLength };

    int status = 200;
    QList<std::pair<QByteArray, QByteArray>> headers;
    QByteArray body;
    Fault fault = Fault::None;

    Reply with(const QByteArray& name, const QByteArray& value) const;
    Reply with(Fault wanted) const;

    static Reply of(const QByteArray& type, const QByteArray& body, int status = 200);
    static Reply html(const QString& page, int status = 200);
    static Reply json(const QJsonObject& object, int status = 200);
    static Reply redirect(const QString& location, int status = 302);
    /// Honours `Range`, `If-Range` and `If-None-Match`.
    static Reply file(const Request& request, const QByteArray& type, const QByteArray& bytes);
    static Reply feed(const Request& request, const QString& xml)
    {
        return file(request, "application/rss+xml", xml.toUtf8());
    }
};

QString randomToken();

} // namespace latchkey::sandbox
