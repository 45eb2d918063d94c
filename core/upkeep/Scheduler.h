#pragma once

#include "core/base/Scope.h"
#include "core/upkeep/Chores.h"

namespace latchkey::upkeep {

/// The work that nobody has to ask for: refreshing, tidying and backing up now and then, and noticing that the keychain
/// has been unlocked.
class Scheduler : public QObject {
    Q_OBJECT

public:
    explicit Scheduler(Chores chores);

    /// Once the window is up: the first refresh, and the clock for the later ones.
    void start();
    /// A scheduled refresh has been put off for want of a connection.
    bool waitsForConnection() const { return m_waitsForConnection; }

    void refreshAll();
    /// What the schedule does each time.
    void refreshWhatIsDue();
    void setConnection(refresh::Connection connection);
    /// Asks the keychain again too, which may prompt.
    void refreshOne(library::FeedId feed);

    void refreshBehindKeychain() { m_scope.start(retryKeychainThenRefresh(feedsBehindKeychain())); }

signals:
    void refreshedEverything();
    void failed(const latchkey::Error& error);
    void keychainRetried();
    void scheduleChanged();
    void meteredChanged(bool isMetered);

private:
    Task<> clean();
    Task<> backUp();
    void reschedule();
    Task<> refreshEverything(bool isAskedFor);
    Task<> retryKeychainThenRefresh(QList<library::FeedId> feeds,
                                    refresh::Refresher::Mode mode = refresh::Refresher::Mode::Conditional);
    void fetchFullTexts();
    Task<> awaitUnlock();
    QList<library::FeedId> feedsBehindKeychain() const;

    Chores m_chores;
    refresh::Connection m_connection = refresh::Connection::Unmetered;
    bool m_waitsForConnection = false;
    QDateTime m_lastRun;
    QTimer m_schedule;
    QTimer m_backups;
    Task<> m_refreshing;
    Task<> m_fetchingTexts;
    Task<> m_awaitingUnlock;
    Scope m_scope;
};

} // namespace latchkey::upkeep
