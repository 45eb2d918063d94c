#pragma once

#include "app/Services.h"
#include "app/gui/memberships/KeychainPrompt.h"
#include "app/gui/settings/SyncRunner.h"

namespace latchkey::gui {

/// The account for syncing with a phone.
// The base is spelled out for the qmllint of Qt 6.4.
class SyncFlow : public latchkey::gui::SyncRunner {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// Empty without one.
    Q_PROPERTY(QString account READ account NOTIFY changed)
    Q_PROPERTY(bool waitsForBrowser MEMBER m_waitsForBrowser NOTIFY changed)

public:
    SyncFlow(app::Services& services, KeychainPrompt& keychain);

    QString account() const { return m_sync.accountName(); }
    bool isSetUp() const override { return m_sync.isSetUp(); }

    Q_INVOKABLE void logIn(const QString& server, const QString& user, const QString& password);
    Q_INVOKABLE void logInInBrowser(const QString& server);
    Q_INVOKABLE void cancel() { m_granted.resolve(Error{Cause::Cancelled}); }
    Q_INVOKABLE void logOut() { m_scope.start(setUpBy(m_sync.logOut())); }

private:
    sync::Status status() const override { return m_sync.status(); }
    Task<Result<sync::Report>> runOnce() override { return m_sync.run(); }
    Task<Result<>> followBrowser(QString server);
    Task<> askBrowser(QString server);

    sync::ServerSync& m_sync;
    KeychainPrompt& m_keychain;
    bool m_waitsForBrowser = false;
    Completion<Result<sync::Account>> m_granted;
    Task<> m_asking;
    Scope m_scope;
};

} // namespace latchkey::gui
