#include "core/http/Address.h"

#include "core/base/Tr.h"

#include <QHostAddress>
#include <QUrlQuery>

namespace latchkey::http {

bool isWebAddress(const QUrl& url)
{
    return url.isValid() && !url.host().isEmpty() && (url.scheme() == u"https" || url.scheme() == u"http");
}

bool isLoopback(const QUrl& url)
{
    QString host = url.host();
    if (host.endsWith(u'.'))
        host.chop(1);
    if (host == u"localhost" || host.endsWith(u".localhost"))
        return true;
    // Connecting to the unspecified address reaches this machine too.
    const QHostAddress address(host);
    return address.isLoopback() || address.isEqual(QHostAddress::AnyIPv4) || address.isEqual(QHostAddress::AnyIPv6);
}

bool isSecure(const QUrl& url)
{
    return isWebAddress(url) && (url.scheme() == u"https" || isLoopback(url));
}

QString originOf(const QUrl& url)
{
    QUrl origin = url.adjusted(QUrl::RemoveUserInfo | QUrl::RemovePath | QUrl::RemoveQuery | QUrl::RemoveFragment);
    if (origin.port() == (origin.scheme() == u"https" ? 443 : 80))
        origin.setPort(-1);
    return origin.toString(QUrl::FullyEncoded);
}

bool isWithinOrigin(const QUrl& granted, const QUrl& target)
{
    if (!isWebAddress(granted))
        return false;
    const bool upgraded = granted.scheme() == u"http" && target.scheme() == u"https" && granted.host() == target.host();
    return upgraded || originOf(granted) == originOf(target);
}

bool mayLeadTo(const QUrl& source, const QUrl& target)
{
    return isWebAddress(target) && (source.isEmpty() || isLoopback(source) || !isLoopback(target));
}

QUrl plainMailLink(const QUrl& link)
{
    // What follows an escaped question mark is a query to a program that unescapes first.
    const QString recipients = link.path().section(u'?', 0, 0).section(u'&', 0, 0).section(u'%', 0, 0).simplified();
    QByteArrayList fields;
    for (const auto& [name, value] : QUrlQuery(link).queryItems(QUrl::FullyDecoded)) {
        const QString field = name.toLower();
        if (field == u"body" || field == u"subject" || field == u"to" || field == u"cc")
            fields.append(field.toLatin1() + '=' +
                          QUrl::toPercentEncoding(field == u"body" ? value : value.simplified()));
    }
    return QUrl::fromEncoded("mailto:" + QUrl::toPercentEncoding(recipients, "@,+") +
                             (fields.isEmpty() ? QByteArray() : '?' + fields.join('&')));
}

QString redact(const QUrl& url)
{
    return originOf(url) + u"/…"_s;
}

} // namespace latchkey::http
