#pragma once

#include "core/login/Cleaner.h"
#include "core/refresh/FullTexts.h"
#include "core/refresh/Schedule.h"
#include "core/transfer/Parts.h"

namespace latchkey::upkeep {

/// What keeps a library current and sound, piece by piece. `Scheduler` does them by the clock, and `runRound` once.
struct Chores {
    struct Due {
        QList<library::FeedId> feeds;
        /// More would be due with a connection.
        bool waitsForConnection = false;
    };

    /// How often feeds are refreshed. Zero is never.
    int minutes() const;
    Task<Result<Due>> dueFeeds(refresh::Connection connection, int everyMinutes) const;
    /// Drops the read articles that are past the age limit, and returns how many.
    Task<Result<qsizetype>> expireArticles() const;

    transfer::Parts parts;
    secrets::Secrets& secrets;
    login::Cleaner& cleaner;
    refresh::FullTexts& fullTexts;
};

} // namespace latchkey::upkeep
