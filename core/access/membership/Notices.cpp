#include "core/access/membership/Notices.h"

#include "core/access/membership/Discovery.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/http/Challenge.h"

#include <QLocale>

namespace latchkey::access {

using library::FeedRecord;
using library::Notice;
using library::NoticeKind;

namespace {

Notice throttleNotice(const FeedRecord& feed, const Error& error, const QDateTime& now)
{
    const SharingPolicy policy = Terms::of(feed.membership).sharing;
    const bool isPastGrace = feed.isLoggedIn() && feed.membership.since.addSecs(3600 * policy.graceHours) <= now;
    if (!policy.maxDevices || policy.enforcement == u"advisory" || !isPastGrace)
        return {.kind = NoticeKind::Throttled, .text = error.message, .retryAt = error.retryAt};
    const QString text = Tr::tr(
        "%1 seems to be at its limit of %n device(s), and is slowing this one down. You can remove a device that "
        "you no longer use, or carry on at this pace. Next try at %2.",
        nullptr, int(std::min<qint64>(*policy.maxDevices, 9999)));
    return {NoticeKind::Throttled,
            text.arg(feed.title, QLocale().toString(error.retryAt.toLocalTime(), QLocale::ShortFormat)),
            reviewPageOf(feed), error.retryAt};
}

} // namespace

std::optional<Error> deviceLimitIn(const http::Response& response, const library::FeedRecord& feed,
                                   const secrets::Concealer& concealer)
{
    const QJsonObject body = json::parse(response.body);
    if (response.isSuccess() || (json::text(body, {"error", "error.code"}) != u"device_limit_exceeded" &&
                                 http::challengeParameter(response, u"error"_s) != u"device_limit_exceeded"))
        return std::nullopt;
    auto limit = json::number(body, {"max_devices"});
    limit = limit > 0 ? limit : Terms::of(feed.membership).sharing.maxDevices;
    const auto inUse = json::number(body, {"current_devices"});
    QString text = Tr::tr("%1 refuses this device, because your membership is at its device limit.")
                       .arg(feed.title.isEmpty() ? response.url.host() : feed.title);
    if (limit && inUse > 0)
        text += u' ' + Tr::tr("Devices in use: %1. Allowed: %2.").arg(*inUse).arg(*limit);
    else if (limit)
        text += u' ' + Tr::tr("Allowed: %1.").arg(*limit);
    const QString page = reviewPageOf(feed, json::text(body, {"review_devices_endpoint"}));
    return *concealer.clear(Error{Cause::DeviceLimit, text, {}, page, Secret(page)});
}

QString advisoryIn(const http::Response& response)
{
    constexpr qsizetype longestRemark = 500;
    const QString notice = http::challengeParameter(response, u"notice"_s);
    const QString remark = notice.isEmpty() ? http::challengeParameter(response, u"error_description"_s) : notice;
    const QString line = response.status < 400 ? remark.simplified() : QString();
    return line.size() > longestRemark ? line.left(longestRemark) + u'…' : line;
}

std::optional<library::Notice> advisoryNotice(const library::FeedRecord& feed, const secrets::Cleared<QString>& remark)
{
    if (remark->isEmpty() || *remark == feed.membership.dismissedNotice)
        return std::nullopt;
    return library::Notice{NoticeKind::Advisory, *remark, reviewPageOf(feed)};
}

bool takeRefusal(library::FeedRecord& feed, const Error& error, const QDateTime& now)
{
    if (error.cause == Cause::Throttled) {
        feed.access.notice = throttleNotice(feed, error, now);
    } else if (error.cause == Cause::DeviceLimit) {
        feed.access.notice = {NoticeKind::DeviceLimit, error.message, error.link};
        if (feed.isLoggedIn()) {
            feed.access.notice->text += u' ' + Tr::tr("Your login is kept, and downloaded episodes still play.");
            feed.access.state = library::AccessState::DeviceLimit;
        }
    }
    return error.cause == Cause::Throttled || error.cause == Cause::DeviceLimit;
}

QString reviewPageOf(const library::FeedRecord& feed, const QString& named)
{
    for (const QString& page : {named, Terms::of(feed.membership).sharing.reviewPage}) {
        if (checkedEndpoint(QUrl(page), QUrl(feed.url)))
            return page;
    }
    return {};
}

} // namespace latchkey::access
