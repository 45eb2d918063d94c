#pragma once

#include "app/Services.h"
#include "app/gui/memberships/KeychainPrompt.h"
#include "app/gui/settings/SyncRunner.h"
#include "app/gui/window/Selection.h"

namespace latchkey::gui {

/// The account at Miniflux or FreshRSS, with its dialog.
// The base is spelled out for the qmllint of Qt 6.4.
class AccountFlow : public latchkey::gui::SyncRunner {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(Dialog dialog MEMBER m_dialog NOTIFY dialogChanged)
    // Empty without one.
    Q_PROPERTY(QString account READ account NOTIFY changed)
    Q_PROPERTY(QString address READ address NOTIFY changed)
    Q_PROPERTY(QString user READ user NOTIFY changed)
    Q_PROPERTY(bool expired READ isExpired NOTIFY changed)

public:
    enum Dialog { Closed, LoggingIn, Removing };
    Q_ENUM(Dialog)

    AccountFlow(app::Services& services, Selection& selection, KeychainPrompt& keychain);

    QString account() const { return m_sync.accountName(); }
    QString address() const { return m_sync.address(); }
    QString user() const { return m_sync.user(); }
    bool isExpired() const { return m_sync.isExpired(); }
    bool isSetUp() const override { return m_sync.isSetUp(); }

    Q_INVOKABLE void logIn(const QString& site, const QString& user, const QString& password);
    Q_INVOKABLE void remove(bool keepsFeeds);

signals:
    void dialogChanged();

private:
    sync::Status status() const override { return m_sync.status(); }
    Task<Result<sync::Report>> runOnce() override { return m_sync.run(); }
    Task<Result<>> closeAfter(Task<Result<>> step);

    sync::AccountSync& m_sync;
    KeychainPrompt& m_keychain;
    Dialog m_dialog = Closed;
    Scope m_scope;
};

} // namespace latchkey::gui
