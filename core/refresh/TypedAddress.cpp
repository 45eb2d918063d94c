#include "core/refresh/TypedAddress.h"

#include "core/base/Tr.h"
#include "core/http/Address.h"

#include <QRegularExpression>

namespace latchkey::refresh {

namespace {

/// Pasted passwords are seldom escaped, so `#`, `?`, `/` and `@` may all stand in one.
qsizetype loginEnd(const QString& afterScheme)
{
    static const QRegularExpression hostWithPort(uR"(^(\[[^\]]*\]|[^:/?#@]*)(:\d*)?([/?#]|$))"_s);
    if (hostWithPort.match(afterScheme).hasMatch())
        return -1;
    static const QRegularExpression beforeHost(uR"(@(\[[^\]]*\]|[\w.-]+)(:\d+)?([/?]|$))"_s,
                                               QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression beforeDomain(uR"(@[\w-]+(\.[\w-]+)+(:\d+)?([/?]|$))"_s,
                                                 QRegularExpression::UseUnicodePropertiesOption);
    const qsizetype likeliest = afterScheme.indexOf(beforeDomain);
    return likeliest >= 0 ? likeliest : afterScheme.indexOf(beforeHost);
}

} // namespace

Result<TypedAddress> parseTypedAddress(const Secret& typed)
{
    static const QRegularExpression prefix(
        uR"(^(?:(?:feed|pcast|itpc|podcast|podcasts|rss):(?://)?)?(?:(https?)://)?)"_s,
        QRegularExpression::CaseInsensitiveOption);
    const QString text = typed.reveal().trimmed();
    const QRegularExpressionMatch start = prefix.match(text);
    QString rest = text.sliced(start.capturedEnd());
    static const QRegularExpression otherScheme(uR"(^[a-zA-Z][\w+.-]*:/)"_s);
    const Error invalid{Cause::BadInput,
                        Tr::tr("This is not a web address. Latchkey follows feeds over HTTP and HTTPS.")};
    if (!start.hasCaptured(1) && otherScheme.match(rest).hasMatch())
        return invalid;

    TypedAddress parsed;
    if (const qsizetype end = loginEnd(rest); end >= 0) {
        const QString login = rest.first(end);
        const auto decoded = [](const QString& part) {
            static const QRegularExpression strayPercent(u"%(?![0-9a-fA-F]{2})"_s);
            return part.contains(strayPercent) ? part : QUrl::fromPercentEncoding(part.toUtf8());
        };
        parsed.user = decoded(login.section(u':', 0, 0));
        parsed.password = Secret(decoded(login.section(u':', 1)));
        rest = rest.sliced(end + 1);
    }
    QString scheme = start.captured(1).toLower();
    if (scheme.isEmpty())
        scheme = http::isLoopback(QUrl(u"http://"_s + rest)) ? u"http"_s : u"https"_s;
    parsed.address = Secret(scheme + u"://"_s + rest);
    if (!http::isWebAddress(QUrl(parsed.address.reveal())))
        return invalid;
    return parsed;
}

} // namespace latchkey::refresh
