#include "core/upkeep/Round.h"

#include "core/base/Tr.h"
#include "core/transfer/Import.h"

namespace latchkey::upkeep {

namespace {

template <typename T>
T noted(Round& round, const Result<T>& result)
{
    if (!result)
        round.problems.append(result.error().message);
    return result ? *result : T();
}

Task<> refreshWhatIsDue(Chores chores, Round& round)
{
    // Whoever runs rounds from cron may well have told the window never to refresh.
    const int minutes =
        chores.minutes() > 0 ? chores.minutes() : QByteArray(library::settings::refreshMinutes.fallback).toInt();
    const Chores::Due due = noted(round, co_await chores.dueFeeds(refresh::Connection::Unmetered, minutes));
    const auto outcomes = co_await chores.parts.refresher.refreshEach(due.feeds);
    for (const auto& [id, added] : outcomes) {
        round.refreshed += added ? 1 : 0;
        round.added += added ? *added : 0;
        if (const auto feed = chores.parts.library.feed(id); feed && !added)
            round.problems.append(Tr::tr("%1: %2").arg(feed->title, added.error().message));
    }
}

} // namespace

Task<Round> runRound(Chores chores, media::DownloadManager& downloads, sync::Syncs syncs)
{
    // What earlier runs removed, and not what a window may still be offering to undo.
    constexpr int undoSeconds = 60;
    library::Library& library = chores.parts.library;
    Round round;
    std::ignore = co_await chores.parts.removal.purge(undoSeconds);
    co_await transfer::retryPending(chores.parts);
    co_await refreshWhatIsDue(chores, round);
    // Before the downloads, which go by what has been played elsewhere.
    if (syncs.isAnySetUp())
        noted(round, co_await syncs.run());
    co_await chores.fullTexts.fetchWanted();

    const media::DownloadManager::Tally tally = co_await downloads.finishWhatIsDue();
    round.downloaded = tally.done;
    round.problems += tally.problems;
    round.expired = noted(round, co_await chores.expireArticles());
    noted(round, co_await chores.cleaner.cleanIfDue());
    noted(round, co_await library.index());
    noted(round, co_await library.backUpIfDue());
    co_return round;
}

} // namespace latchkey::upkeep
