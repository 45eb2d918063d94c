#pragma once

#include "core/library/tables/SyncTable.h"
#include "core/sync/Merge.h"

#include <QJsonArray>

#include <limits>

namespace latchkey::sync {

/// All that a server can say of an episode: unplayed, played, or the seconds in between.
using Progress = qint64;
constexpr Progress unplayed = 0;
constexpr Progress played = std::numeric_limits<Progress>::max();

Progress progressOf(const library::Marks& marks);

/// An episode action that says how far someone has got.
///
/// Apps fetch by an action's timestamp, so one that is dated before their last sync never reaches them. Latchkey
/// therefore dates its actions by their upload, and tells other Latchkeys in `started` when the change was made.
struct Action {
    QString podcast;
    QString episode;
    QString guid;
    Stamped<Progress> progress;
    /// Its timestamp, in seconds.
    qint64 time = 0;
    qint64 total = 0;
    bool isLatchkeys = false;

    /// Nothing for any other kind, or for one that cannot be read.
    static std::optional<Action> fromJson(const QJsonValue& json);
    /// With a second action for "unplayed", which some apps understand and some servers drop.
    void appendTo(QJsonArray& upload) const;
};

/// Merges an episode's actions, oldest first, into its marks. Doing that again changes nothing.
void takeActions(const QList<Action>& actions, library::Marks& marks, library::Heard& heard);

} // namespace latchkey::sync
