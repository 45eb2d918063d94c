#include "app/gui/settings/FolderSyncFlow.h"

namespace latchkey::gui {

using namespace std::chrono_literals;

FolderSyncFlow::FolderSyncFlow(app::Services& services, KeychainPrompt& keychain)
    : SyncRunner(services.library, library::ToFolder, {3s, 60s}), m_sync(services.folderSync), m_keychain(keychain)
{
    m_arrival.setSingleShot(true);
    m_arrival.setInterval(1s);
    connect(&m_arrival, &QTimer::timeout, this, &SyncRunner::syncNow);
    // A file of our own would otherwise start a run, which sends the next position, and so on while something plays.
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this] { m_scope.start(lookForNews()); });
    connect(this, &SyncRunner::changed, this, &FolderSyncFlow::watch);
    m_arrival.start();
}

void FolderSyncFlow::watch()
{
    const QStringList wanted = isSetUp() && QDir(m_sync.path()).exists() ? QStringList{m_sync.path()} : QStringList();
    if (m_watcher.directories() == wanted)
        return;
    for (const QString& path : m_watcher.directories())
        m_watcher.removePath(path);
    for (const QString& path : wanted)
        m_watcher.addPath(path);
}

Task<> FolderSyncFlow::lookForNews()
{
    if (const bool hasNews = co_await m_sync.hasNews(); hasNews && !m_arrival.isActive())
        m_arrival.start();
}

void FolderSyncFlow::chooseFolder(const QUrl& folder)
{
    m_chosen = folder.toLocalFile();
    emit changed();
}

void FolderSyncFlow::start(const QString& passphrase, bool carriesLogins)
{
    const auto step = [=, this, secret = Secret(passphrase)] { return m_sync.setUp(m_chosen, secret, carriesLogins); };
    if (!isBusy())
        m_scope.start(setUpBy(m_keychain.insist(step)));
}

void FolderSyncFlow::setCarriesLogins(bool carries)
{
    m_scope.start(setUpBy(m_keychain.insist([=, this] { return m_sync.setCarriesLogins(carries); })));
}

} // namespace latchkey::gui
