#include "core/http/Challenge.h"

#include "core/base/Tr.h"
#include "core/feed/Dates.h"

#include <QRegularExpression>

namespace latchkey::http {

namespace {

QString parameterIn(const QString& header, const QString& name)
{
    static const QRegularExpression parameter(uR"re(([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,;]*)))re"_s);
    static const QRegularExpression escaped(uR"(\\(.))"_s);
    for (const QRegularExpressionMatch& match : parameter.globalMatch(header)) {
        if (match.captured(1).compare(name, Qt::CaseInsensitive) == 0)
            return match.captured(2).replace(escaped, u"\\1"_s) + match.captured(3);
    }
    return {};
}

} // namespace

QString challengeParameter(const Response& response, const QString& name)
{
    return parameterIn(QString::fromUtf8(response.header("WWW-Authenticate")), name);
}

bool hasChallenge(const Response& response, const QString& scheme)
{
    const QRegularExpression start(uR"((^|,)\s*%1(\s|,|$))"_s.arg(scheme), QRegularExpression::CaseInsensitiveOption);
    return QString::fromUtf8(response.header("WWW-Authenticate")).contains(start);
}

std::optional<qint64> maxAge(const Response& response)
{
    const QString header = QString::fromLatin1(response.header("Cache-Control")).toLower();
    if (header.contains(u"no-store") || header.contains(u"no-cache"))
        return 0;
    const QString seconds = parameterIn(header, u"max-age"_s);
    return seconds.isEmpty() ? std::nullopt : std::optional(std::clamp<qint64>(seconds.toLongLong(), 0, 1'000'000'000));
}

qint64 freshness(const Response& response)
{
    const QByteArray control = response.header("Cache-Control").toLower();
    if (control.contains("no-cache") || control.contains("no-store"))
        return 0;
    const auto time = [&](const char* name) { return feed::parseDate(QString::fromLatin1(response.header(name))); };
    const qint64 lifetime =
        maxAge(response).value_or(response.header("Expires").isEmpty() ? 0 : time("Date").secsTo(time("Expires")));
    return std::max<qint64>(0, lifetime - response.header("Age").toUInt());
}

QUrl linkTarget(const Response& response, const QString& relation)
{
    static const QRegularExpression link(uR"(<([^>]*)>([^<]*))"_s);
    for (const QRegularExpressionMatch& match : link.globalMatch(QString::fromUtf8(response.header("Link")))) {
        if (parameterIn(match.captured(2), u"rel"_s).split(u' ').contains(relation, Qt::CaseInsensitive))
            return response.url.resolved(QUrl(match.captured(1)));
    }
    return {};
}

} // namespace latchkey::http
