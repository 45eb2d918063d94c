#include "core/access/PersonalAddress.h"

#include "core/base/Tr.h"

#include <QRegularExpression>
#include <QUrlQuery>

namespace latchkey::access {

namespace {

bool matches(const QRegularExpression& pattern, const QString& text)
{
    return pattern.match(text).hasMatch();
}

QRegularExpression caseless(const QString& pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

/// It has a long run that is not made of words and numbers as a slug is.
bool looksRandom(const QString& encoded, qsizetype shortest)
{
    static const QRegularExpression run(uR"([\w.~+/=%\x{fffd}-]+)"_s);
    static const QRegularExpression change(
        uR"([a-zA-Z](?=\d)|\d(?=[a-zA-Z])|[a-z](?=[A-Z]{2}|[A-Z][a-z]?[A-Z])|\x{fffd})"_s);
    static const QRegularExpression number(uR"(^\d{16,}$)"_s);
    // The escapes of spaces and of other scripts would themselves look random.
    for (const QRegularExpressionMatch& match : run.globalMatch(QUrl::fromPercentEncoding(encoded.toUtf8()))) {
        const QString text = match.captured();
        if (text.size() >= shortest && (text.count(change) >= 3 || matches(number, text)))
            return true;
    }
    return false;
}

/// Hosts whose public feeds have random-looking ids.
bool hasPublicIds(const QUrl& url)
{
    static const auto hosts = caseless(
        uR"((^|\.)(youtube\.com|omnycontent\.com|anchor\.fm|simplecast\.com|megaphone\.fm|redcircle\.com|blogger\.com|podigee\.io|flightcast\.com|bbci\.co\.uk|radiofrance-podcast\.net|feedburner\.com|campaign-archive\.com)$)"_s);
    return matches(hosts, url.host()) || url.path().startsWith(u"/public/");
}

bool isMembershipHost(const QUrl& url)
{
    static const auto hosts = caseless(
        uR"((^|\.)(supercast\.(com|tech)|supportingcast\.fm|memberful\.com|memberfulcontent\.com|glow\.fm|passport\.online)$)"_s);
    return matches(hosts, url.host());
}

QStringList tokensIn(const QUrl& url)
{
    static const auto secretName = caseless(
        uR"(token|secret|passw|signature|credential|^(auth|authorization|jwt|sig|pass|pwd|hash|access|uid)$|(^|[_-]|api|auth|access|feed|private|user)key$|^(auth|access)[_-]?code$)"_s);
    static const auto secretFolder =
        caseless(uR"(^(private|personal|token|secret|auth|key|premium|members?|subscribers?)$)"_s);
    static const QRegularExpression ending(uR"(\.(xml|rss|atom|json|php)$)"_s);
    static const QRegularExpression digit(uR"(\d)"_s);
    const bool distrustsIds = !hasPublicIds(url);

    QStringList tokens;
    for (const auto& [name, value] : QUrlQuery(url).queryItems(QUrl::FullyEncoded)) {
        const QString candidate = value.isEmpty() ? name : value;
        if ((matches(secretName, name) && !value.isEmpty()) || (distrustsIds && looksRandom(candidate, 16)))
            tokens.append(candidate);
    }
    bool expectsToken = isMembershipHost(url);
    for (QString segment : url.path(QUrl::FullyEncoded).split(u'/', Qt::SkipEmptyParts)) {
        segment.remove(ending);
        const bool announced =
            expectsToken && segment.size() >= 8 && (segment.contains(digit) || looksRandom(segment, 8));
        if (announced || (distrustsIds && looksRandom(segment, 16)))
            tokens.append(segment);
        expectsToken = expectsToken || matches(secretFolder, segment);
    }
    return tokens;
}

} // namespace

bool looksPersonal(const Secret& address)
{
    const QUrl url(address.reveal());
    return isMembershipHost(url) || !tokensIn(url).isEmpty();
}

QList<Secret> secretPartsOf(const Secret& address)
{
    const QUrl url(address.reveal());
    if (url.isEmpty())
        return {};
    QStringList parts = tokensIn(url);
    if (parts.isEmpty()) {
        // The listener knows it to be private, so any piece that is not a plain word may be the token.
        static const QRegularExpression piece(uR"([\w%~+-]{10,})"_s);
        static const QRegularExpression words(uR"(^[a-z_-]+$)"_s);
        for (const auto& match :
             piece.globalMatch(url.path(QUrl::FullyEncoded) + u'?' + url.query(QUrl::FullyEncoded))) {
            if (!matches(words, match.captured()))
                parts.append(match.captured());
        }
    }
    // With the host, since a path as short as /feed is in other addresses too.
    parts.append(url.toString(QUrl::FullyEncoded | QUrl::RemoveScheme | QUrl::RemoveUserInfo | QUrl::RemoveFragment));
    QList<Secret> secrets;
    for (const QString& part : std::as_const(parts))
        secrets.emplaceBack(part);
    return secrets;
}

} // namespace latchkey::access
