#pragma once

#include "core/access/Credentials.h"
#include "core/refresh/FeedLoader.h"
#include "core/refresh/HostTurns.h"

#include <map>

namespace latchkey::refresh {

/// Keeps subscriptions up to date: fetch, parse, match, store. A failure is recorded on its feed, and returned.
class Refresher : public QObject {
    Q_OBJECT

public:
    /// `Retry` is for when the user asks: a feed that shows an error is then read from the start, with its archive.
    enum class Mode { Conditional, Unconditional, Retry };

    struct Outcome {
        library::FeedId feed = 0;
        /// How many items are new.
        Result<int> added = 0;
    };

    Refresher(library::Library& library, access::Credentials& credentials, FeedLoader& loader, const Clock& clock)
        : m_library(library), m_credentials(credentials), m_loader(loader), m_clock(clock)
    {}

    Task<Result<int>> refresh(library::FeedId feed, Mode mode = Mode::Conditional);

    /// Every feed that is not gone or waiting for its address, several at a time. If the library cannot say which
    /// those are, the one outcome is for feed zero.
    Task<QList<Outcome>> refreshAll();
    Task<QList<Outcome>> refreshEach(QList<library::FeedId> feeds);

    /// Fetches the feed's discovery document and the member's entitlement, if they are due.
    Task<> refreshMembership(library::FeedId feed, bool evenIfFresh = false);

    /// How many refreshes are waiting or under way.
    int pending() const { return m_pending; }

signals:
    void pendingChanged();

private:
    Task<Outcome> refreshInTurn(library::FeedId feed, QUrl address, HostTurns& turns);
    Task<> countFailures(QList<Outcome> outcomes, QList<QUrl> addresses);
    Task<Result<PreparedFeed>> load(library::FeedRecord record, Mode mode);
    Task<> followMove(library::FeedRecord record, PreparedFeed& prepared);
    Task<Result<int>> store(library::FeedRecord fetched, Result<PreparedFeed> loaded);
    Gate::Permit countAsPending();

    library::Library& m_library;
    access::Credentials& m_credentials;
    FeedLoader& m_loader;
    const Clock& m_clock;
    std::map<library::FeedId, Gate> m_turns;
    int m_pending = 0;
};

} // namespace latchkey::refresh
