#include "app/gui/Upkeep.h"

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

    connect(&m_schedule, &QTimer::timeout, this, [this] {
        m_schedule.setInterval(30min);
        if (!m_refreshing.isRunning())
            m_refreshing = refreshEverything(false);
    });
    m_schedule.start(500ms);
}

void Upkeep::refreshAll()
{
    if (!m_refreshing.isRunning())
        m_refreshing = refreshEverything(true);
}

void Upkeep::refresh(FeedId feed)
{
    QList<FeedId> feeds = feedsBehindKeychain();
    if (!feeds.contains(feed))
        feeds = {feed};
    m_scope.start(retryKeychainThenRefresh(feeds));
}

Task<> Upkeep::refreshEverything(bool retriesKeychain)
{
    if (retriesKeychain) {
        std::ignore = co_await m_services.secrets.retry();
        emit keychainRetried();
    }
    std::ignore = co_await m_services.refresher.refreshAll();
    co_await transfer::retryPending(m_services.parts);
    emit refreshedEverything();
    if (!m_awaitingUnlock.isRunning())
        m_awaitingUnlock = awaitUnlock();
}

Task<> Upkeep::retryKeychainThenRefresh(QList<FeedId> feeds)
{
    // Each failure shows on its feed.
    std::ignore = co_await m_services.secrets.retry();
    emit keychainRetried();
    for (const FeedId feed : feeds)
        std::ignore = co_await m_services.refresher.refresh(feed);
    std::ignore = co_await m_services.credentials.sweep();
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
    for (const library::FeedRecord& feed : m_services.library.feeds()) {
        if (feed.access.state == library::AccessState::KeychainLocked)
            locked.append(feed.id);
    }
    return locked;
}

} // namespace latchkey::gui
