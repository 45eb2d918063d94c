#pragma once

#include "app/Services.h"
#include "core/base/Scope.h"

#include <QQmlEngine>

namespace latchkey::gui {

/// The work that nobody has to ask for: refreshing now and then, and noticing that the keychain has been unlocked.
class Upkeep : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(int pendingRefreshes READ pendingRefreshes NOTIFY pendingRefreshesChanged)

public:
    explicit Upkeep(app::Services& services);

    int pendingRefreshes() const { return m_services.refresher.pending(); }

    Q_INVOKABLE void refreshAll();
    /// Asks the keychain again too, which may prompt.
    void refresh(library::FeedId feed);

    void refreshBehindKeychain() { m_scope.start(retryKeychainThenRefresh(feedsBehindKeychain())); }

signals:
    void refreshedEverything();
    void pendingRefreshesChanged();
    void keychainRetried();

private:
    Task<> refreshEverything(bool retriesKeychain);
    Task<> retryKeychainThenRefresh(QList<library::FeedId> feeds);
    Task<> awaitUnlock();
    QList<library::FeedId> feedsBehindKeychain() const;

    app::Services& m_services;
    QTimer m_schedule;
    Task<> m_refreshing;
    Task<> m_awaitingUnlock;
    Scope m_scope;
};

} // namespace latchkey::gui
