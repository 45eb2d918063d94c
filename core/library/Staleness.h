#pragma once

#include <QDateTime>

namespace latchkey::library {

/// Why a feed may be worth pruning.
enum class Staleness { Fresh, Silent, Unreachable, Gone };

/// `lastAnswer` is invalid for a feed that has never answered, and `newestItem` for one without items.
inline Staleness stalenessOf(bool isGone, const QDateTime& lastAnswer, const QDateTime& newestItem,
                             const QDateTime& now)
{
    constexpr int unreachableDays = 30;
    constexpr int silentDays = 365;
    if (isGone)
        return Staleness::Gone;
    if (!lastAnswer.isValid() || lastAnswer.addDays(unreachableDays) < now)
        return Staleness::Unreachable;
    return newestItem.isValid() && newestItem.addDays(silentDays) < now ? Staleness::Silent : Staleness::Fresh;
}

} // namespace latchkey::library
