#pragma once

#include "core/sync/server/Action.h"

namespace latchkey::sync {

/// Tells which of a feed's episodes an action means.
class EpisodeFinder {
public:
    explicit EpisodeFinder(const QList<library::Episode>& episodes);

    /// Zero unless it is certain.
    library::ItemId find(const Action& action) const;

    /// What an action calls the episode. `isGuidUnique` is about the whole library, where the phone looks for it.
    static Action actionFor(const library::Episode& episode, const QString& podcast, bool isGuidUnique);

private:
    // In each, a key that several episodes have stands for none.
    QHash<qint64, library::ItemId> m_byGuid;
    QHash<qint64, library::ItemId> m_byTitle;
    QHash<QString, library::ItemId> m_byAddress;
    QHash<qint64, library::ItemId> m_byPath;
    QHash<library::ItemId, library::ItemKeys> m_keys;
    /// With nothing to compare it with, its query may be what tells it from the next.
    bool m_isLoneWithQuery = false;
};

} // namespace latchkey::sync
