#pragma once

#include <QDateTime>
#include <QJsonObject>
#include <QStringList>

namespace latchkey::feed {

enum class Level { Open, Preview, Locked, MembersOnly };

QString nameOf(Level level);

/// A time in which an item has another level. Either end may be missing.
struct Window {
    QDateTime start;
    QDateTime end;
    Level level = Level::Open;
};

/// What Open Membership says about one item.
struct Gating {
    Level level = Level::Open;
    /// Any one of these tiers or features opens it. With none, any membership does.
    QStringList tiers;
    QStringList features;
    bool openToGroups = false;
    /// HTML, not yet sanitised.
    QString preview;
    QString unlockUrl;
    QString unlockMethod;
    QList<Window> windows;
    /// The item has more text than its teaser.
    bool hasFullText = false;
    /// It came with its full text or, for a member, with its enclosure.
    bool admitted = false;

    /// The first window that holds `time` decides.
    Level levelAt(const QDateTime& time) const;
    /// When the level next changes between open and not. Invalid if it never does.
    QDateTime nextChange(const QDateTime& time) const;
    bool isEverGated() const;

    /// The shape is that of an item's `_om` in JSON Feed.
    static Gating fromJson(const QJsonObject& om);
    QJsonObject toJson() const;
};

} // namespace latchkey::feed
