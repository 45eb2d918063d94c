#pragma once

#include "app/Services.h"
#include "app/gui/flows/KeychainPrompt.h"
#include "core/base/Scope.h"

#include <QTimer>

namespace latchkey::gui {

/// The sync account, and syncing soon after a change and at each refresh.
class SyncFlow : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// Empty without one.
    Q_PROPERTY(QString account READ account NOTIFY changed)
    Q_PROPERTY(bool busy MEMBER m_busy NOTIFY changed)
    Q_PROPERTY(QString status MEMBER m_status NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)

public:
    SyncFlow(app::Services& services, KeychainPrompt& keychain);

    QString account() const { return m_services.sync.accountName(); }

    Q_INVOKABLE void logIn(const QString& server, const QString& user, const QString& password);
    Q_INVOKABLE void logOut() { m_scope.start(m_services.sync.logOut()); }
    Q_INVOKABLE void syncNow();

signals:
    void changed();

private:
    Task<> setUp(QString server, QString user, Secret password);
    Task<> run();

    app::Services& m_services;
    KeychainPrompt& m_keychain;
    bool m_busy = false;
    QString m_status;
    QString m_error;
    QTimer m_soon;
    Scope m_scope;
};

} // namespace latchkey::gui
