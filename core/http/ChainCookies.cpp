#include "core/http/ChainCookies.h"

#include <QNetworkCookie>
#include <QNetworkCookieJar>

namespace latchkey::http {

ChainCookies::ChainCookies() = default;
ChainCookies::~ChainCookies() = default;

void ChainCookies::take(const Response& redirect)
{
    QList<QNetworkCookie> cookies;
    for (const QByteArray& line : redirect.header("Set-Cookie").split('\n'))
        cookies += QNetworkCookie::parseCookies(line);
    if (cookies.isEmpty())
        return;
    for (QNetworkCookie& cookie : cookies)
        cookie.setSecure(redirect.url.scheme() == u"https");
    auto& jar = m_jars[redirect.url.port()];
    if (!jar)
        jar = std::make_unique<QNetworkCookieJar>();
    jar->setCookiesFromUrl(cookies, redirect.url);
}

QByteArray ChainCookies::headerFor(const QUrl& url) const
{
    const auto jar = m_jars.find(url.port());
    QByteArrayList pairs;
    for (const QNetworkCookie& cookie : jar == m_jars.end() ? QList<QNetworkCookie>() : jar->second->cookiesForUrl(url))
        pairs.append(cookie.toRawForm(QNetworkCookie::NameAndValueOnly));
    return pairs.join("; ");
}

} // namespace latchkey::http
