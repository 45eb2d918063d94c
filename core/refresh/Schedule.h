#pragma once

#include "core/library/Records.h"

namespace latchkey::refresh {

enum class Connection { Unmetered, Metered, Offline };

/// The feeds that a scheduled refresh fetches, where one is wanted every `minutes`. It leaves out those whose cache
/// headers say that nothing can have changed, and mostly those that keep failing. A metered connection is used a
/// quarter as often.
QList<library::FeedId> dueFeeds(const QList<library::FeedRecord>& feeds, const QDateTime& now, int minutes,
                                Connection connection);

} // namespace latchkey::refresh
