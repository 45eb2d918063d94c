#include "core/access/website/Cookies.h"

#include "core/access/Recipients.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"

#include <QNetworkCookie>
#include <QRegularExpression>

#include <algorithm>

namespace latchkey::access {

namespace {

constexpr qsizetype cookieLimit = 100;
constexpr qsizetype largestCookie = 4096;

bool domainMatches(const QString& domain, const QString& host)
{
    return host == domain || (domain.startsWith(u'.') && (host.endsWith(domain) || host == domain.sliced(1)));
}

bool pathMatches(const QString& path, const QString& asked)
{
    return asked.startsWith(path) && (path.endsWith(u'/') || asked.size() == path.size() || asked[path.size()] == u'/');
}

QString hostOf(const QUrl& url)
{
    return url.host(QUrl::FullyEncoded);
}

} // namespace

Cookies Cookies::parse(const Secret& serialised)
{
    Cookies cookies;
    for (const QJsonValue& each : json::list(json::parse(serialised.reveal().toUtf8()), {"cookies"})) {
        cookies.m_cookies.append({each["name"].toString().toLatin1(), each["value"].toString().toLatin1(),
                                  each["domain"].toString(), each["path"].toString(), json::time(each, {"expires"}),
                                  each["http_only"].toBool()});
    }
    return cookies;
}

Secret Cookies::serialise() const
{
    QJsonArray list;
    for (const Cookie& cookie : m_cookies) {
        list.append(json::withoutEmpty({{"name", QString::fromLatin1(cookie.name)},
                                        {"value", QString::fromLatin1(cookie.value)},
                                        {"domain", cookie.domain},
                                        {"path", cookie.path},
                                        {"expires", json::fromTime(cookie.end)},
                                        {"http_only", cookie.isHttpOnly}}));
    }
    return Secret(QString::fromUtf8(json::compact({{"cookies", list}})));
}

void Cookies::take(const QNetworkCookie& cookie, const QUrl& site, const QDateTime& now)
{
    const QString domain =
        QString::fromLatin1(QUrl::toAce(cookie.domain().mid(cookie.domain().startsWith(u'.') ? 1 : 0)));
    QUrl origin = site;
    origin.setHost(domain.isEmpty() ? cookie.domain() : domain);
    const Cookie taken{
        cookie.name(), cookie.value(),          cookie.domain().startsWith(u'.') ? u'.' + domain : hostOf(origin),
        cookie.path(), cookie.expirationDate(), cookie.isHttpOnly()};
    if (!isOnSite(site, origin) && !domainMatches(taken.domain, hostOf(site)))
        return;
    const auto known = std::ranges::find_if(m_cookies, [&](const Cookie& each) {
        return std::tie(each.name, each.domain, each.path) == std::tie(taken.name, taken.domain, taken.path);
    });
    if (known != m_cookies.end())
        *known = taken;
    else if (m_cookies.size() < cookieLimit)
        m_cookies.append(taken);
    m_cookies.removeIf([&](const Cookie& each) {
        return (each.end.isValid() && each.end <= now) || each.name.size() + each.value.size() > largestCookie;
    });
}

void Cookies::take(const http::Response& response, const QUrl& site, const QDateTime& now)
{
    const QString host = hostOf(response.url);
    const QString path = response.url.path(QUrl::FullyEncoded);
    for (const auto& [name, lines] : response.headers) {
        for (const QByteArray& line : name.toLower() == "set-cookie" ? lines.split('\n') : QByteArrayList()) {
            QNetworkCookie cookie = QNetworkCookie::parseCookies(line).value(0);
            const QString stated =
                QString::fromLatin1(QUrl::toAce(cookie.domain().mid(cookie.domain().startsWith(u'.') ? 1 : 0)));
            if (cookie.name().isEmpty() || (!stated.isEmpty() && !domainMatches(u'.' + stated, host)))
                continue;
            cookie.setDomain(stated.isEmpty() ? host : u'.' + stated);
            if (!cookie.path().startsWith(u'/'))
                cookie.setPath(path.lastIndexOf(u'/') > 0 ? path.section(u'/', 0, -2) : u"/"_s);
            // Qt counts it from the machine's clock.
            static const QRegularExpression maxAge(uR"(;\s*max-age\s*=\s*(-?\d{1,10}))"_s,
                                                   QRegularExpression::CaseInsensitiveOption);
            if (const QRegularExpressionMatch age = maxAge.match(QString::fromLatin1(line)); age.hasMatch())
                cookie.setExpirationDate(now.addSecs(age.captured(1).toLongLong()));
            take(cookie, site, now);
        }
    }
}

QByteArray Cookies::headerFor(const QUrl& url, const QDateTime& now) const
{
    const QString path = url.path().isEmpty() ? u"/"_s : url.path(QUrl::FullyEncoded);
    QList<Cookie> sent = m_cookies;
    sent.removeIf([&](const Cookie& cookie) {
        return !domainMatches(cookie.domain, hostOf(url)) || !pathMatches(cookie.path, path) ||
               (cookie.end.isValid() && cookie.end <= now);
    });
    std::ranges::stable_sort(sent, std::greater(), [](const Cookie& cookie) { return cookie.path.size(); });
    QByteArrayList pairs;
    for (const Cookie& cookie : std::as_const(sent))
        pairs.append(cookie.name + '=' + cookie.value);
    return pairs.join("; ");
}

QDateTime Cookies::end() const
{
    // A site keeps its session from its scripts, and they set the cookies that count readers for years.
    const bool hasHttpOnly = std::ranges::any_of(m_cookies, &Cookie::isHttpOnly);
    QDateTime last = QDateTime::fromSecsSinceEpoch(0);
    for (const Cookie& cookie : m_cookies) {
        if (cookie.isHttpOnly == hasHttpOnly && !cookie.end.isValid())
            return {};
        if (cookie.isHttpOnly == hasHttpOnly)
            last = std::max(last, cookie.end);
    }
    return last;
}

QList<Secret> Cookies::secrets() const
{
    // Cookies also hold the last page, a date or a name. A session's id may be one part of a value, and be repeated
    // alone.
    static const QRegularExpression token(uR"((?<![\w-])(?=[\w-]*[a-zA-Z])(?=[\w-]*\d)[\w-]{16,})"_s);
    static const QRegularExpression slug(uR"(^([a-z]+|\d{1,4})([-_]([a-z]+|\d{1,4}))+$)"_s);
    constexpr qsizetype longestWord = 19;
    constexpr qsizetype shortestSession = 8;
    QList<Secret> found;
    for (const Cookie& cookie : m_cookies) {
        const QString value = QUrl::fromPercentEncoding(cookie.value);
        if (value.startsWith(u"http") || value.startsWith(u'/'))
            continue;
        const qsizetype known = found.size();
        for (const QRegularExpressionMatch& match : token.globalMatch(value)) {
            if (!match.captured().contains(slug))
                found.emplaceBack(match.captured());
        }
        const bool hasDigit = std::ranges::any_of(value, [](QChar c) { return c.isDigit(); });
        if (found.size() > known ||
            (cookie.isHttpOnly && (value.size() > longestWord || (hasDigit && value.size() >= shortestSession))))
            found.emplaceBack(QString::fromLatin1(cookie.value));
    }
    return found;
}

bool Cookies::differFrom(const Cookies& other) const
{
    return !std::ranges::equal(m_cookies, other.m_cookies, [](const Cookie& a, const Cookie& b) {
        return std::tie(a.name, a.value, a.domain, a.path) == std::tie(b.name, b.value, b.domain, b.path) &&
               a.end.isValid() == b.end.isValid() && std::abs(a.end.secsTo(b.end)) < 24 * 3600;
    });
}

} // namespace latchkey::access
