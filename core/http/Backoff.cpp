#include "core/http/Backoff.h"

#include "core/base/Tr.h"
#include "core/feed/Dates.h"
#include "core/http/Address.h"

#include <QCryptographicHash>
#include <QRandomGenerator>

namespace latchkey::http {

namespace {

/// Mastodon has an allowance for each kind of request, and names its end in every answer.
bool hasSpentAllowance(const Response& response)
{
    return response.header("Retry-After").isEmpty() && response.header("X-RateLimit-Reset").contains('T') &&
           (response.status == 429 || response.header("X-RateLimit-Remaining") == "0");
}

std::optional<qint64> askedSeconds(const Response& response, const QDateTime& now)
{
    const QByteArray text =
        response.header(hasSpentAllowance(response) ? "X-RateLimit-Reset" : "Retry-After").trimmed();
    if (text.isEmpty())
        return std::nullopt;
    if (std::all_of(text.begin(), text.end(), [](char c) { return c >= '0' && c <= '9'; }))
        return text.size() > 9 ? Backoff::longestWaitSeconds : text.toLongLong();
    const QDateTime date = feed::parseDate(QString::fromLatin1(text));
    // Measured on the server's clock where it tells the time, as ours may differ.
    const QDateTime sent = feed::parseDate(QString::fromLatin1(response.header("Date")));
    const qint64 seconds = (sent.isValid() ? sent : now).secsTo(date);
    return seconds > 0 ? std::optional(seconds) : std::nullopt;
}

qint64 exponentialSeconds(int earlierStrikes)
{
    const qint64 seconds = qint64(60) << std::min(earlierStrikes, 8);
    return seconds + QRandomGenerator::global()->bounded(seconds / 4);
}

/// A path may hold a secret.
QString partOf(const QUrl& url, const QString& path)
{
    return originOf(url) + u'#' +
           QString::fromLatin1(QCryptographicHash::hash(path.toUtf8(), QCryptographicHash::Sha256).left(4).toHex());
}

QString endpointOf(const QUrl& url)
{
    return partOf(url, url.path());
}

/// Pictures, reading, and each kind of change are counted apart.
QString allowanceOf(const Request& request)
{
    const QString path = request.url.path();
    if (!path.startsWith(u"/api/") && !path.startsWith(u"/media_proxy/"))
        return originOf(request.url);
    return partOf(request.url,
                  QString::fromLatin1(request.method) + path.section(u'/', 0, request.method == "GET" ? 1 : 3));
}

} // namespace

QDateTime Backoff::waitFor(const Request& request)
{
    if (!request.obeysBackoff)
        return waitOf(endpointOf(request.url));
    const QDateTime ofOrigin = waitOf(originOf(request.url));
    return ofOrigin.isValid() ? ofOrigin : waitOf(allowanceOf(request));
}

QDateTime Backoff::waitOf(const QString& origin)
{
    const QDateTime until = current(origin).until;
    const qint64 left = m_clock.now().msecsTo(until);
    // A longer wait can only come from a clock that has been put back.
    return left > 0 && left <= (longestWaitSeconds + 1) * 1000 ? until : QDateTime();
}

QDateTime Backoff::note(const Request& request, const Response& response)
{
    const QString origin = hasSpentAllowance(response) ? allowanceOf(request) : originOf(response.url);
    const Wait last = current(origin);
    const QDateTime now = m_clock.now();
    const auto asked = askedSeconds(response, now);
    if (response.status != 429 && !(response.status == 503 && asked)) {
        if (asked && response.header("X-RateLimit-Remaining") == "0")
            remember(origin, {now.addSecs(std::min(*asked, longestWaitSeconds)), 0});
        else if (last.strikes > 0 && last.until <= now && response.status < 400)
            remember(origin, {last.until, 0});
        return {};
    }
    // Requests that were already under way get the same answer, which is no new strike.
    const bool waiting = waitOf(origin).isValid();
    const qint64 seconds = std::clamp<qint64>(asked.value_or(exponentialSeconds(last.strikes)), 1, longestWaitSeconds);
    const Wait next = waiting && !asked ? last : Wait{now.addSecs(seconds), last.strikes + (waiting ? 0 : 1)};
    remember(origin, next);
    if (!request.obeysBackoff)
        remember(endpointOf(response.url), next);
    return next.until;
}

Wait Backoff::current(const QString& origin)
{
    // Another process may have stored a later wait; our own may not be written yet.
    const Wait stored = m_store ? m_store->load(origin) : Wait();
    const auto known = m_waits.constFind(origin);
    return known == m_waits.cend() || stored.until > known->until ? stored : *known;
}

void Backoff::remember(const QString& origin, const Wait& wait)
{
    m_waits.insert(origin, wait);
    if (m_store)
        m_store->save(origin, wait);
}

} // namespace latchkey::http
