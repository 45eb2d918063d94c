#include "tests/sandbox/Message.h"

#include <QRegularExpression>
#include <QUuid>

namespace latchkey::sandbox {

QString Request::field(const QString& name) const
{
    QByteArray fields = target.mid(target.indexOf('?') + 1);
    if (headers.value("content-type").startsWith("application/x-www-form-urlencoded"))
        fields += '&' + body;
    return QUrlQuery(QString::fromUtf8(fields.replace('+', "%20"))).queryItemValue(name, QUrl::FullyDecoded);
}

QByteArray Request::dump() const
{
    QByteArray text = method + ' ' + target + '\n';
    for (auto header = headers.begin(); header != headers.end(); ++header)
        text += header.key() + ": " + header.value() + '\n';
    return text + '\n' + body;
}

Reply Reply::with(const QByteArray& name, const QByteArray& value) const
{
    Reply reply = *this;
    reply.headers.emplaceBack(name, value);
    return reply;
}

Reply Reply::with(Fault wanted) const
{
    Reply reply = *this;
    reply.fault = wanted;
    return reply;
}

Reply Reply::of(const QByteArray& type, const QByteArray& body, int status)
{
    return {status, {{"Content-Type", type}}, body};
}

Reply Reply::html(const QString& page, int status)
{
    return of("text/html; charset=utf-8", page.toUtf8(), status);
}

Reply Reply::json(const QJsonObject& object, int status)
{
    return of("application/json", QJsonDocument(object).toJson(QJsonDocument::Compact), status);
}

Reply Reply::redirect(const QString& location, int status)
{
    return {status, {{"Location", location.toUtf8()}}};
}

Reply Reply::file(const Request& request, const QByteArray& type, const QByteArray& bytes)
{
    const QByteArray tag = '"' + QByteArray::number(quint64(qHash(bytes, 0)), 16) + '"';
    if (request.headers.value("if-none-match") == tag)
        return Reply{304}.with("ETag", tag);
    static const QRegularExpression range(uR"(^bytes=(\d+)-(\d*)$)"_s);
    const auto asked = range.match(QString::fromLatin1(request.headers.value("range")));
    if (!asked.hasMatch() || request.headers.value("if-range", tag) != tag)
        return of(type, bytes).with("ETag", tag);
    const qint64 first = asked.captured(1).toLongLong();
    if (first >= bytes.size())
        return {416};
    const QByteArray part =
        bytes.mid(first, asked.captured(2).isEmpty() ? -1 : asked.captured(2).toLongLong() + 1 - first);
    const QString covered = u"bytes %1-%2/%3"_s.arg(first).arg(first + part.size() - 1).arg(bytes.size());
    return of(type, part, 206).with("ETag", tag).with("Content-Range", covered.toLatin1());
}

QString randomToken()
{
    return QUuid::createUuid().toString(QUuid::Id128);
}

} // namespace latchkey::sandbox
