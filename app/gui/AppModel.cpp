#include "app/gui/AppModel.h"

namespace latchkey::gui {

AppModel::AppModel(app::Services& services, ImageStore& images)
    : m_appearance(services.library), m_selection(services.library, services.clock), m_keychain(services.secrets),
      m_sync(services, m_keychain), m_folderSync(services, m_keychain), m_account(services, m_selection, m_keychain),
      m_upkeep(services), m_sidebar(services.library, m_selection, m_messages, services.clock),
      m_feed(services, m_selection, m_messages, m_upkeep.scheduler(), m_question), m_items(services, m_selection),
      m_player(services, m_selection, m_messages), m_item(services, m_selection, m_messages, m_player.player(), images),
      m_queue(services.library, m_player.player()), m_sleep(m_player.player(), services.clock),
      m_addFeed(services, m_selection, m_messages, m_keychain), m_adopt(services, m_keychain),
      m_podPass(services, m_messages, m_keychain, m_adopt), m_website(services, m_messages, m_keychain),
      m_member(services, m_keychain), m_checkout(services, m_messages, m_keychain, m_member),
      m_logins(services, m_messages, {m_addFeed, m_podPass, m_website, m_adopt, m_member, m_keychain, m_question}),
      m_memberships(services, m_selection, m_messages), m_importing(services, m_keychain),
      m_exporting(services, m_keychain), m_timeline(services, m_selection),
      m_homeSteps(services.account, m_keychain, m_question, m_messages),
      m_browsing(services, m_selection, m_homeSteps, m_question),
      m_postCommands(services, m_messages, {m_selection, m_player, m_addFeed, m_question, m_homeSteps, m_browsing}),
      m_composing(services, m_messages, m_homeSteps), m_gallery(services.timeline), m_fediverse(services, m_keychain),
      m_settings(services.library), m_downloads(services, m_messages),
      m_actions(services.library, m_selection, m_messages, m_downloads.manager()),
      m_listOptions(services.library, m_selection, m_messages, m_question), m_search(services, m_selection),
      m_episode(services, m_selection, m_player.player(), m_messages),
      m_unread(services.library, m_selection, m_sidebar, m_items, m_messages),
      m_problems(services.library, m_selection), m_feedSettings(services.library, services.readerAccount, m_addFeed),
      m_directory(services, m_selection, m_keychain), m_staleFeeds(services, m_messages),
      m_shows(services, m_selection), m_show(services, m_selection, m_messages, m_player.player(), m_directory),
      m_nowPlaying(services, m_selection, m_player), m_output(services.library, m_player.player(), m_messages),
      m_bookmarks(services, m_selection, m_messages, m_question, m_player.player()),
      m_statistics(services, m_selection, m_question), m_windowState(services.library, m_selection)
{
    using latchkey::upkeep::Scheduler;
    Scheduler* scheduler = &m_upkeep.scheduler();
    media::DownloadManager* downloads = &m_downloads.manager();
    downloads->setInUse(m_player.itemId());
    connect(&m_player, &PlayerView::itemChanged, downloads,
            [this, downloads] { downloads->setInUse(m_player.itemId()); });
    connect(scheduler, &Scheduler::meteredChanged, downloads,
            [downloads](bool isMetered) { downloads->setAllowsAutomatic(!isMetered); });
    connect(scheduler, &Scheduler::refreshedEverything, downloads, &media::DownloadManager::retry);
    connect(scheduler, &Scheduler::refreshedEverything, &m_sync, &SyncRunner::syncNow);
    connect(scheduler, &Scheduler::refreshedEverything, &m_folderSync, &SyncRunner::syncNow);
    connect(scheduler, &Scheduler::refreshedEverything, &m_account, &SyncRunner::syncNow);
    connect(&m_feed, &FeedView::accountSyncWanted, &m_account, &SyncRunner::syncNow);
    connect(&m_keychain, &KeychainPrompt::vaultOpened, &m_account, &SyncRunner::syncNow);
    connect(&m_keychain, &KeychainPrompt::vaultOpened, &m_folderSync, &SyncRunner::syncNow);
    // Whoever pauses may be about to shut the lid.
    connect(&m_player.player(), &media::Player::stateChanged, this, [this] {
        if (std::exchange(m_wasPlaying, m_player.player().isPlaying()) && !m_wasPlaying)
            m_scope.start(flushSync());
    });
    connect(scheduler, &Scheduler::failed, &m_messages, &Messages::showError);
    connect(&m_keychain, &KeychainPrompt::vaultOpened, scheduler, &Scheduler::refreshBehindKeychain);
    connect(&m_fediverse, &FediverseFlow::sourcesChanged, &m_timeline, &TimelineView::refresh);
    connect(&m_fediverse, &FediverseFlow::sourcesChanged, &m_browsing, &BrowseView::findLists);
    connect(&m_composing, &ComposeFlow::sent, &m_browsing, &BrowseView::refresh);
    connect(&services.library, &library::Library::failed, &m_messages, &Messages::showError);
}

Task<> AppModel::flushSync()
{
    const Task<> toServer = m_sync.flush();
    const Task<> toAccount = m_account.flush();
    co_await m_folderSync.flush();
    co_await toAccount;
    co_await toServer;
}

Task<> AppModel::tryPlaying(Secret address)
{
    if (const bool isPlayable = co_await m_player.playAddress(address); !isPlayable) {
        open(address.reveal());
        emit attentionNeeded();
    }
}

void AppModel::open(const QString& address)
{
    const QString first = address.trimmed().section(u'\n', 0, 0).trimmed();
    if (const QUrl file(first); file.isLocalFile())
        m_importing.open(file);
    else if (!first.isEmpty())
        m_addFeed.openWith(Secret(first));
}

} // namespace latchkey::gui
