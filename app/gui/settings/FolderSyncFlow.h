#pragma once

#include "app/Services.h"
#include "app/gui/memberships/KeychainPrompt.h"
#include "app/gui/settings/SyncRunner.h"

#include <QFileSystemWatcher>

namespace latchkey::gui {

/// The folder for syncing with other Latchkeys, which is read as soon as a file arrives.
// The base is spelled out for the qmllint of Qt 6.4.
class FolderSyncFlow : public latchkey::gui::SyncRunner {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// The one in use, or else the one that has been chosen.
    Q_PROPERTY(QString folder READ folder NOTIFY changed)
    Q_PROPERTY(bool carriesLogins READ carriesLogins NOTIFY changed)

public:
    FolderSyncFlow(app::Services& services, KeychainPrompt& keychain);

    QString folder() const { return isSetUp() ? m_sync.path() : m_chosen; }
    bool carriesLogins() const { return m_sync.carriesLogins(); }
    bool isSetUp() const override { return m_sync.isSetUp(); }

    Q_INVOKABLE void chooseFolder(const QUrl& folder);
    Q_INVOKABLE void start(const QString& passphrase, bool carriesLogins);
    Q_INVOKABLE void setCarriesLogins(bool carries);
    Q_INVOKABLE void stop() { m_scope.start(setUpBy(m_sync.stop())); }

private:
    sync::Status status() const override { return m_sync.status(); }
    Task<Result<sync::Report>> runOnce() override { return m_sync.run(); }
    void watch();
    Task<> lookForNews();

    sync::FolderSync& m_sync;
    KeychainPrompt& m_keychain;
    QString m_chosen;
    QFileSystemWatcher m_watcher;
    QTimer m_arrival;
    Scope m_scope;
};

} // namespace latchkey::gui
