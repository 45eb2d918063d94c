#include "core/upkeep/Scheduler.h"

#include "core/secrets/SecretService.h"
#include "core/transfer/Import.h"

namespace latchkey::upkeep {

using namespace std::chrono_literals;
using library::FeedId;

Scheduler::Scheduler(Chores chores) : m_chores(chores)
{
    m_chores.parts.library.watchOtherProcesses();
    // Removals that were still open to undo when the last run ended.
    m_scope.start(m_chores.parts.removal.purge(0));

    connect(&m_schedule, &QTimer::timeout, this, &Scheduler::refreshWhatIsDue);
    connect(&m_chores.parts.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (changes.touches(library::settings::refreshMinutes))
            reschedule();
    });
    connect(&m_backups, &QTimer::timeout, this, [this] { m_scope.start(backUp()); });
    m_backups.start(2min);
    connect(this, &Scheduler::keychainRetried, this, [this] { m_scope.start(clean()); });
}

void Scheduler::start()
{
    emit meteredChanged(m_connection == refresh::Connection::Metered);
    reschedule();
    refreshWhatIsDue();
    m_scope.start(clean());
}

Task<> Scheduler::clean()
{
    if (const auto cleaned = co_await m_chores.cleaner.cleanIfDue(); !cleaned)
        emit failed(cleaned.error());
}

Task<> Scheduler::backUp()
{
    m_backups.setInterval(1h);
    co_await clean();
    if (const auto expired = co_await m_chores.expireArticles(); !expired)
        emit failed(expired.error());
    if (const auto made = co_await m_chores.parts.library.backUpIfDue(); !made)
        emit failed(made.error());
}

void Scheduler::reschedule()
{
    const std::chrono::minutes interval(m_chores.minutes());
    if (interval == 0min)
        m_schedule.stop();
    else if (!m_schedule.isActive() || m_schedule.intervalAsDuration() != interval)
        m_schedule.start(interval);
}

void Scheduler::refreshWhatIsDue()
{
    if (!m_refreshing.isRunning() && m_chores.minutes() > 0)
        m_refreshing = refreshEverything(false);
}

void Scheduler::setConnection(refresh::Connection connection)
{
    m_connection = connection;
    emit meteredChanged(connection == refresh::Connection::Metered);
    // The timer stands still while the machine sleeps, and waking brings the connection back.
    const bool isOverdue =
        m_lastRun.isValid() && m_lastRun.secsTo(m_chores.parts.clock.now()) > qint64(m_chores.minutes()) * 60;
    if (connection != refresh::Connection::Offline && (m_waitsForConnection || isOverdue))
        refreshWhatIsDue();
}

void Scheduler::refreshAll()
{
    if (!m_refreshing.isRunning())
        m_refreshing = refreshEverything(true);
}

void Scheduler::refreshOne(FeedId feed)
{
    const QList<FeedId> locked = feedsBehindKeychain();
    m_scope.start(locked.contains(feed) ? retryKeychainThenRefresh(locked)
                                        : retryKeychainThenRefresh({feed}, refresh::Refresher::Mode::Retry));
}

Task<> Scheduler::refreshEverything(bool isAskedFor)
{
    m_lastRun = m_chores.parts.clock.now();
    if (isAskedFor) {
        std::ignore = co_await m_chores.secrets.retry();
        emit keychainRetried();
        std::ignore = co_await m_chores.parts.refresher.refreshAll();
    } else {
        const auto chosen = co_await m_chores.dueFeeds(m_connection, m_chores.minutes());
        if (!chosen)
            co_return;
        m_waitsForConnection = chosen->waitsForConnection;
        emit scheduleChanged();
        std::ignore = co_await m_chores.parts.refresher.refreshEach(chosen->feeds);
        if (m_waitsForConnection)
            co_return;
    }
    co_await transfer::retryPending(m_chores.parts);
    emit refreshedEverything();
    fetchFullTexts();
    if (!m_awaitingUnlock.isRunning())
        m_awaitingUnlock = awaitUnlock();
}

Task<> Scheduler::retryKeychainThenRefresh(QList<FeedId> feeds, refresh::Refresher::Mode mode)
{
    // Each failure shows on its feed.
    std::ignore = co_await m_chores.secrets.retry();
    emit keychainRetried();
    for (const FeedId feed : feeds)
        std::ignore = co_await m_chores.parts.refresher.refresh(feed, mode);
    fetchFullTexts();
    std::ignore = co_await m_chores.parts.credentials.sweep();
}

void Scheduler::fetchFullTexts()
{
    if (!m_fetchingTexts.isRunning() && m_connection == refresh::Connection::Unmetered)
        m_fetchingTexts = m_chores.fullTexts.fetchWanted();
}

Task<> Scheduler::awaitUnlock()
{
    // Only the step from locked to open counts, or a keychain that is open and refuses would be asked forever.
    bool wasShut = false;
    while (!feedsBehindKeychain().isEmpty()) {
        const bool isOpen = co_await secrets::secretServiceState() == secrets::KeychainState::Open;
        if (isOpen && wasShut)
            co_await retryKeychainThenRefresh(feedsBehindKeychain());
        if (isOpen)
            co_return;
        wasShut = true;
        co_await delay(5s);
    }
}

QList<FeedId> Scheduler::feedsBehindKeychain() const
{
    QList<FeedId> locked;
    for (const library::FeedRecord& feed :
         m_chores.parts.library.read([](const library::Tables& tables) { return tables.feeds.withLogin(); })) {
        if (feed.access.state == library::AccessState::KeychainLocked)
            locked.append(feed.id);
    }
    return locked;
}

} // namespace latchkey::upkeep
