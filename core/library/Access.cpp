#include "core/library/Access.h"

#include "core/base/Tr.h"

#include <array>

namespace latchkey::library {

namespace {

constexpr std::array methodNames{"none",   "url-token", "http-basic",      "podpass",
                                 "bearer", "dpop",      "vc-presentation", "website"};
constexpr std::array stateNames{"public", "disconnected", "identified", "expired", "device-limit", "keychain-locked"};
constexpr std::array noticeNames{"advisory", "throttled", "device-limit"};

template <typename Enum>
Enum named(const auto& names, const QString& name)
{
    const auto found = std::find(names.begin(), names.end(), name);
    return Enum(found == names.end() ? 0 : found - names.begin());
}

} // namespace

QString nameOf(Method method)
{
    return methodNames.at(size_t(method));
}

QString nameOf(AccessState state)
{
    return stateNames.at(size_t(state));
}

QString nameOf(NoticeKind kind)
{
    return noticeNames.at(size_t(kind));
}

Method methodNamed(const QString& name)
{
    return named<Method>(methodNames, name);
}

QJsonObject Access::toJson() const
{
    QJsonObject json{
        {"method", nameOf(method)}, {"state", nameOf(state)}, {"label", label}, {"label_image", labelImage}};
    if (endsAt.isValid())
        json["ends_at"] = endsAt.toUTC().toString(Qt::ISODate);
    if (notice) {
        json["notice"] = QJsonObject{{"kind", nameOf(notice->kind)},
                                     {"text", notice->text},
                                     {"review_url", notice->reviewUrl},
                                     {"retry_at", notice->retryAt.toString(Qt::ISODate)}};
    }
    return json;
}

Access Access::fromJson(const QJsonObject& json)
{
    Access access{methodNamed(json["method"].toString()), named<AccessState>(stateNames, json["state"].toString()),
                  json["label"].toString(), json["label_image"].toString()};
    if (json.contains(u"ends_at"))
        access.endsAt = QDateTime::fromString(json["ends_at"].toString(), Qt::ISODate);
    if (const QJsonValue notice = json["notice"]; notice.isObject()) {
        access.notice = {named<NoticeKind>(noticeNames, notice["kind"].toString()), notice["text"].toString(),
                         notice["review_url"].toString(),
                         QDateTime::fromString(notice["retry_at"].toString(), Qt::ISODate)};
    }
    return access;
}

} // namespace latchkey::library
