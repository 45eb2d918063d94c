#include "app/gui/Upkeep.h"

#include "app/gui/desktop/Connection.h"
#include "app/gui/desktop/Memory.h"
#include "core/secrets/SecretService.h"
#include "core/transfer/Import.h"

namespace latchkey::gui {

using namespace std::chrono_literals;
using library::FeedId;

Upkeep::Upkeep(app::Services& services) : m_services(services)
{
    connect(&services.refresher, &refresh::Refresher::pendingChanged, this, &Upkeep::pendingRefreshesChanged);
    services.library.watchOtherProcesses();
    // Removals that were still open to undo when the last run ended.
    m_scope.start(services.removal.purge(0));

    connect(&m_schedule, &QTimer::timeout, this, &Upkeep::refreshWhatIsDue);
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (changes.touches(library::settings::refreshMinutes))
            reschedule();
    });
    connect(&m_backups, &QTimer::timeout, this, [this] { m_scope.start(backUp()); });
    m_backups.start(2min);
    QTimer::singleShot(500ms, this, [this] {
        emit meteredChanged(false);
        watchConnection(this, [this](refresh::Connection connection) { setConnection(connection); });
        reschedule();
        refreshWhatIsDue();
        m_scope.start(clean());
    });
    connect(this, &Upkeep::keychainRetried, this, [this] { m_scope.start(clean()); });
}

Task<> Upkeep::clean()
{
    if (const auto cleaned = co_await m_services.cleaner.cleanIfDue(); !cleaned)
        emit failed(cleaned.error());
}

Task<> Upkeep::backUp()
{
    m_backups.setInterval(1h);
    co_await clean();
    if (const auto made = co_await m_services.library.backUpIfDue(); !made)
        emit failed(made.error());
}

int Upkeep::minutes() const
{
    constexpr int week = 7 * 24 * 60;
    return std::min(week, m_services.library.setting(library::settings::refreshMinutes).toInt());
}

void Upkeep::reschedule()
{
    const std::chrono::minutes interval(minutes());
    if (interval == 0min)
        m_schedule.stop();
    else if (!m_schedule.isActive() || m_schedule.intervalAsDuration() != interval)
        m_schedule.start(interval);
}

void Upkeep::refreshWhatIsDue()
{
    if (!m_refreshing.isRunning() && minutes() > 0)
        m_refreshing = refreshEverything(false);
}

void Upkeep::setConnection(refresh::Connection connection)
{
    m_connection = connection;
    emit meteredChanged(connection == refresh::Connection::Metered);
    // The timer stands still while the machine sleeps, and waking brings the connection back.
    const bool isOverdue = m_lastRun.isValid() && m_lastRun.secsTo(m_services.clock.now()) > qint64(minutes()) * 60;
    if (connection != refresh::Connection::Offline && (m_waitsForConnection || isOverdue))
        refreshWhatIsDue();
}

void Upkeep::refreshAll()
{
    if (!m_refreshing.isRunning())
        m_refreshing = refreshEverything(true);
}

void Upkeep::refreshOne(FeedId feed)
{
    const QList<FeedId> locked = feedsBehindKeychain();
    m_scope.start(locked.contains(feed) ? retryKeychainThenRefresh(locked)
                                        : retryKeychainThenRefresh({feed}, refresh::Refresher::Mode::Retry));
}

Task<> Upkeep::refreshEverything(bool isAskedFor)
{
    m_lastRun = m_services.clock.now();
    if (isAskedFor) {
        std::ignore = co_await m_services.secrets.retry();
        emit keychainRetried();
        std::ignore = co_await m_services.refresher.refreshAll();
    } else {
        const auto choose = [now = m_lastRun, every = minutes(),
                             connection = m_connection](const library::Tables& tables) {
            const QList<library::FeedRecord> feeds = tables.feeds.all();
            const QList<FeedId> due = refresh::dueFeeds(feeds, now, every, connection);
            return std::pair(due, connection == refresh::Connection::Offline &&
                                      due != refresh::dueFeeds(feeds, now, every, refresh::Connection::Unmetered));
        };
        const auto chosen = co_await m_services.library.readAtLength(choose);
        if (!chosen)
            co_return;
        m_waitsForConnection = chosen->second;
        emit scheduleChanged();
        std::ignore = co_await m_services.refresher.refreshEach(chosen->first);
        if (m_waitsForConnection)
            co_return;
    }
    co_await transfer::retryPending(m_services.parts);
    emit refreshedEverything();
    fetchFullTexts();
    QTimer::singleShot(3s, this, returnFreedMemory);
    if (!m_awaitingUnlock.isRunning())
        m_awaitingUnlock = awaitUnlock();
}

Task<> Upkeep::retryKeychainThenRefresh(QList<FeedId> feeds, refresh::Refresher::Mode mode)
{
    // Each failure shows on its feed.
    std::ignore = co_await m_services.secrets.retry();
    emit keychainRetried();
    for (const FeedId feed : feeds)
        std::ignore = co_await m_services.refresher.refresh(feed, mode);
    fetchFullTexts();
    std::ignore = co_await m_services.credentials.sweep();
}

void Upkeep::fetchFullTexts()
{
    if (!m_fetchingTexts.isRunning() && m_connection == refresh::Connection::Unmetered)
        m_fetchingTexts = m_services.fullTexts.fetchWanted();
}

Task<> Upkeep::awaitUnlock()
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

QList<FeedId> Upkeep::feedsBehindKeychain() const
{
    QList<FeedId> locked;
    for (const library::FeedRecord& feed :
         m_services.library.read([](const library::Tables& tables) { return tables.feeds.withLogin(); })) {
        if (feed.access.state == library::AccessState::KeychainLocked)
            locked.append(feed.id);
    }
    return locked;
}

} // namespace latchkey::gui
