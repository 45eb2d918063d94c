#pragma once

#include "app/Services.h"
#include "core/base/Scope.h"
#include "core/refresh/Schedule.h"

#include <QQmlEngine>

namespace latchkey::gui {

/// The work that nobody has to ask for: refreshing and backing up now and then, and noticing that the keychain has been
/// unlocked.
class Upkeep : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(int pendingRefreshes READ pendingRefreshes NOTIFY pendingRefreshesChanged)

    /// A scheduled refresh has been put off for want of a connection.
    Q_PROPERTY(bool waitsForConnection MEMBER m_waitsForConnection NOTIFY scheduleChanged)

public:
    explicit Upkeep(app::Services& services);

    int pendingRefreshes() const { return m_services.refresher.pending(); }

    Q_INVOKABLE void refreshAll();
    /// What the schedule does each time.
    void refreshWhatIsDue();
    void setConnection(refresh::Connection connection);
    /// Asks the keychain again too, which may prompt.
    void refreshOne(library::FeedId feed);

    void refreshBehindKeychain() { m_scope.start(retryKeychainThenRefresh(feedsBehindKeychain())); }

signals:
    void refreshedEverything();
    void pendingRefreshesChanged();
    void failed(const latchkey::Error& error);
    void keychainRetried();
    void scheduleChanged();
    void meteredChanged(bool isMetered);

private:
    Task<> clean();
    Task<> backUp();
    int minutes() const;
    void reschedule();
    Task<> refreshEverything(bool isAskedFor);
    Task<> retryKeychainThenRefresh(QList<library::FeedId> feeds,
                                    refresh::Refresher::Mode mode = refresh::Refresher::Mode::Conditional);
    void fetchFullTexts();
    Task<> awaitUnlock();
    QList<library::FeedId> feedsBehindKeychain() const;

    app::Services& m_services;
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

} // namespace latchkey::gui
