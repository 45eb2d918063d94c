#pragma once

#include <QDateTime>
#include <QJsonObject>

#include <optional>

namespace latchkey::library {

enum class Method { None, UrlToken, HttpBasic, PodPass, Bearer, Dpop, VcPresentation, Website };
enum class AccessState { Public, Disconnected, Identified, Expired, DeviceLimit, KeychainLocked };
enum class NoticeKind { Advisory, Throttled, DeviceLimit };

// The names are those of the command line's JSON, and are stored.
QString nameOf(Method method);
QString nameOf(AccessState state);
QString nameOf(NoticeKind kind);
Method methodNamed(const QString& name);

struct Notice {
    NoticeKind kind = NoticeKind::Advisory;
    QString text;
    QString reviewUrl;
    QDateTime retryAt;

    bool operator==(const Notice&) const = default;
};

/// Who the listener is to one subscription. Flows set it; the badge, the banner and the command line only show it.
struct Access {
    Method method = Method::None;
    AccessState state = AccessState::Public;
    QString label;
    QString labelImage;
    std::optional<Notice> notice;
    /// When the cookies of a website login end, if they say.
    QDateTime endsAt;

    bool operator==(const Access&) const = default;

    QJsonObject toJson() const;
    static Access fromJson(const QJsonObject& json);
};

} // namespace latchkey::library
