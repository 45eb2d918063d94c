#pragma once

#include <QJsonValue>
#include <QMap>

#include <algorithm>

namespace latchkey::library {

/// When something was changed, in milliseconds since 1970. Zero is never.
using Stamp = qint64;

/// For what a rule did, or what has no known time. Anything that the listener does comes after it.
constexpr Stamp weakestStamp = 1;

/// Far beyond any clock, and leaving room to count on.
constexpr Stamp latestStamp = qint64(1) << 52;

constexpr qint64 secondOf(Stamp stamp)
{
    return stamp / 1000;
}

/// A change comes after the one that it replaces, whatever the clock says. Sync servers know only whole seconds.
constexpr Stamp stampAfter(Stamp previous, Stamp now = 0)
{
    return std::max(now, (secondOf(previous) + 1) * 1000);
}

template <typename T>
struct Stamped {
    T value{};
    Stamp stamp = 0;

    bool operator==(const Stamped&) const = default;

    void change(T wanted, Stamp now)
    {
        if (value != wanted)
            *this = {std::move(wanted), stampAfter(stamp, now)};
    }
};

/// What the listener has done with an item.
struct Marks {
    Stamped<bool> read;
    Stamped<double> position;
    Stamped<bool> starred;
    Stamped<bool> queued;
    /// The queue is in this order.
    Stamped<double> place;

    bool operator==(const Marks&) const = default;

    Stamp progressStamp() const { return std::max(read.stamp, position.stamp); }
    bool hasProgressOf(const Marks& other) const { return read == other.read && position == other.position; }
};

/// What the listener has chosen for a feed, by the names in `fields`.
using FeedFields = QMap<QString, Stamped<QJsonValue>>;

namespace fields {

inline const QString subscribed = QStringLiteral("subscribed");
/// Null for a personal one.
inline const QString address = QStringLiteral("address");
inline const QString folder = QStringLiteral("folder");
/// Whether it has one.
inline const QString login = QStringLiteral("login");
/// With the stamp of a removal that was made where the feed had a login.
inline const QString removedLogin = QStringLiteral("removed_login");
/// When its login was ended here. It is not shared.
inline const QString disconnected = QStringLiteral("disconnected");
/// The name of one of the feed's preferences follows.
inline const QString preference = QStringLiteral("preference/");

} // namespace fields

/// Who has not had a change yet. The bits are stored, but for `ToAccount`, which only says that a sync is due.
enum Channel { NoChannel = 0, ToServer = 1, ToFolder = 2, ToFolderSnapshot = 4, ToAccount = 8 };
Q_DECLARE_FLAGS(Channels, Channel)
Q_DECLARE_OPERATORS_FOR_FLAGS(Channels)

constexpr Channels folderChannels = ToFolder | ToFolderSnapshot;
constexpr Channels allChannels = folderChannels | ToServer;

/// By how many seconds this machine's clock is behind a sync server's.
inline const QString clockOffsetSetting = QStringLiteral("local/sync/clock-offset");

} // namespace latchkey::library
