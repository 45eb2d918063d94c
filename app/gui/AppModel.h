#pragma once

#include "app/gui/Upkeep.h"
#include "app/gui/desktop/Appearance.h"
#include "app/gui/desktop/TrayHost.h"
#include "app/gui/library/FeedView.h"
#include "app/gui/library/ItemActions.h"
#include "app/gui/library/ItemListModel.h"
#include "app/gui/library/ListOptions.h"
#include "app/gui/library/ProblemsView.h"
#include "app/gui/library/SearchView.h"
#include "app/gui/library/ShowGrid.h"
#include "app/gui/library/ShowView.h"
#include "app/gui/library/SidebarModel.h"
#include "app/gui/library/UnreadWalk.h"
#include "app/gui/listening/BookmarksView.h"
#include "app/gui/listening/DownloadsView.h"
#include "app/gui/listening/EpisodeView.h"
#include "app/gui/listening/NowPlayingView.h"
#include "app/gui/listening/OutputView.h"
#include "app/gui/listening/PlayerView.h"
#include "app/gui/listening/QueueActions.h"
#include "app/gui/listening/SleepView.h"
#include "app/gui/listening/StatisticsView.h"
#include "app/gui/memberships/CheckoutFlow.h"
#include "app/gui/memberships/LoginActions.h"
#include "app/gui/memberships/MemberFlow.h"
#include "app/gui/memberships/MembershipsView.h"
#include "app/gui/reading/ItemView.h"
#include "app/gui/settings/AccountFlow.h"
#include "app/gui/settings/FolderSyncFlow.h"
#include "app/gui/settings/SettingsView.h"
#include "app/gui/settings/SyncFlow.h"
#include "app/gui/subscribing/DirectoryFlow.h"
#include "app/gui/subscribing/ExportFlow.h"
#include "app/gui/subscribing/FeedSettingsFlow.h"
#include "app/gui/subscribing/ImportFlow.h"
#include "app/gui/subscribing/StaleFeedsFlow.h"
#include "app/gui/timeline/ComposeFlow.h"
#include "app/gui/timeline/FediverseFlow.h"
#include "app/gui/timeline/GalleryFlow.h"
#include "app/gui/timeline/PostCommands.h"
#include "app/gui/timeline/TimelineView.h"
#include "app/gui/window/Question.h"
#include "app/gui/window/WindowState.h"

namespace latchkey::gui {

/// Builds the view models, and hands them to QML.
class AppModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(latchkey::gui::Appearance* appearance READ appearance CONSTANT)
    Q_PROPERTY(latchkey::gui::Messages* messages READ messages CONSTANT)
    Q_PROPERTY(latchkey::gui::Selection* selection READ selection CONSTANT)
    Q_PROPERTY(latchkey::gui::KeychainPrompt* keychain READ keychain CONSTANT)
    Q_PROPERTY(latchkey::gui::Upkeep* upkeep READ upkeep CONSTANT)
    Q_PROPERTY(latchkey::gui::SidebarModel* sidebar READ sidebar CONSTANT)
    Q_PROPERTY(latchkey::gui::FeedView* feed READ feed CONSTANT)
    Q_PROPERTY(latchkey::gui::ItemListModel* items READ items CONSTANT)
    Q_PROPERTY(latchkey::gui::ItemView* item READ item CONSTANT)
    Q_PROPERTY(latchkey::gui::PlayerView* player READ player CONSTANT)
    Q_PROPERTY(latchkey::gui::AddFeedFlow* addFeed READ addFeed CONSTANT)
    Q_PROPERTY(latchkey::gui::AdoptFlow* adopt READ adopt CONSTANT)
    Q_PROPERTY(latchkey::gui::PodPassFlow* podPass READ podPass CONSTANT)
    Q_PROPERTY(latchkey::gui::WebsiteFlow* website READ website CONSTANT)
    Q_PROPERTY(latchkey::gui::LoginActions* logins READ logins CONSTANT)
    Q_PROPERTY(latchkey::gui::Question* question READ question CONSTANT)
    Q_PROPERTY(latchkey::gui::MemberFlow* member READ member CONSTANT)
    Q_PROPERTY(latchkey::gui::CheckoutFlow* checkout READ checkout CONSTANT)
    Q_PROPERTY(latchkey::gui::MembershipsView* memberships READ memberships CONSTANT)
    Q_PROPERTY(latchkey::gui::SyncFlow* sync READ sync CONSTANT)
    Q_PROPERTY(latchkey::gui::FolderSyncFlow* folderSync READ folderSync CONSTANT)
    Q_PROPERTY(latchkey::gui::AccountFlow* account READ account CONSTANT)
    Q_PROPERTY(latchkey::gui::ImportFlow* importing READ importing CONSTANT)
    Q_PROPERTY(latchkey::gui::ExportFlow* exporting READ exporting CONSTANT)
    Q_PROPERTY(latchkey::gui::TimelineView* timeline READ timeline CONSTANT)
    Q_PROPERTY(latchkey::gui::BrowseView* browsing READ browsing CONSTANT)
    Q_PROPERTY(latchkey::gui::PostCommands* postCommands READ postCommands CONSTANT)
    Q_PROPERTY(latchkey::gui::ComposeFlow* composing READ composing CONSTANT)
    Q_PROPERTY(latchkey::gui::GalleryFlow* gallery READ gallery CONSTANT)
    Q_PROPERTY(latchkey::gui::FediverseFlow* fediverse READ fediverse CONSTANT)
    Q_PROPERTY(latchkey::gui::QueueActions* queue READ queue CONSTANT)
    Q_PROPERTY(latchkey::gui::SleepView* sleep READ sleep CONSTANT)
    Q_PROPERTY(latchkey::gui::WindowState* windowState READ windowState CONSTANT)
    Q_PROPERTY(latchkey::gui::SettingsView* settings READ settings CONSTANT)
    Q_PROPERTY(latchkey::gui::DownloadsView* downloads READ downloads CONSTANT)
    Q_PROPERTY(latchkey::gui::ItemActions* actions READ actions CONSTANT)
    Q_PROPERTY(latchkey::gui::ListOptions* listOptions READ listOptions CONSTANT)
    Q_PROPERTY(latchkey::gui::SearchView* search READ search CONSTANT)
    Q_PROPERTY(latchkey::gui::EpisodeView* episode READ episode CONSTANT)
    Q_PROPERTY(latchkey::gui::UnreadWalk* unread READ unread CONSTANT)
    Q_PROPERTY(latchkey::gui::ProblemsView* problems READ problems CONSTANT)
    Q_PROPERTY(latchkey::gui::FeedSettingsFlow* feedSettings READ feedSettings CONSTANT)
    Q_PROPERTY(latchkey::gui::DirectoryFlow* directory READ directory CONSTANT)
    Q_PROPERTY(latchkey::gui::StaleFeedsFlow* staleFeeds READ staleFeeds CONSTANT)
    Q_PROPERTY(latchkey::gui::ShowGrid* shows READ shows CONSTANT)
    Q_PROPERTY(latchkey::gui::ShowView* show READ show CONSTANT)
    Q_PROPERTY(latchkey::gui::NowPlayingView* nowPlaying READ nowPlaying CONSTANT)
    Q_PROPERTY(latchkey::gui::OutputView* output READ output CONSTANT)
    Q_PROPERTY(latchkey::gui::BookmarksView* bookmarks READ bookmarks CONSTANT)
    Q_PROPERTY(latchkey::gui::StatisticsView* statistics READ statistics CONSTANT)
    Q_PROPERTY(latchkey::gui::TrayHost* tray READ tray CONSTANT)

public:
    AppModel(app::Services& services, ImageStore& images);

    /// Offers to import the file at a `file:` address, or to subscribe to any other.
    Q_INVOKABLE void open(const QString& address);

    /// Plays it if it is sound or video, and else does the same.
    void playOrOpen(const Secret& address) { m_scope.start(tryPlaying(address)); }

    Appearance* appearance() { return &m_appearance; }
    Messages* messages() { return &m_messages; }
    Selection* selection() { return &m_selection; }
    KeychainPrompt* keychain() { return &m_keychain; }
    Upkeep* upkeep() { return &m_upkeep; }
    SidebarModel* sidebar() { return &m_sidebar; }
    FeedView* feed() { return &m_feed; }
    ItemListModel* items() { return &m_items; }
    ItemView* item() { return &m_item; }
    PlayerView* player() { return &m_player; }
    AddFeedFlow* addFeed() { return &m_addFeed; }
    AdoptFlow* adopt() { return &m_adopt; }
    PodPassFlow* podPass() { return &m_podPass; }
    WebsiteFlow* website() { return &m_website; }
    LoginActions* logins() { return &m_logins; }
    Question* question() { return &m_question; }
    MemberFlow* member() { return &m_member; }
    CheckoutFlow* checkout() { return &m_checkout; }
    MembershipsView* memberships() { return &m_memberships; }
    SyncFlow* sync() { return &m_sync; }
    FolderSyncFlow* folderSync() { return &m_folderSync; }
    AccountFlow* account() { return &m_account; }
    ImportFlow* importing() { return &m_importing; }
    ExportFlow* exporting() { return &m_exporting; }
    TimelineView* timeline() { return &m_timeline; }
    BrowseView* browsing() { return &m_browsing; }
    PostCommands* postCommands() { return &m_postCommands; }
    ComposeFlow* composing() { return &m_composing; }
    GalleryFlow* gallery() { return &m_gallery; }
    FediverseFlow* fediverse() { return &m_fediverse; }
    QueueActions* queue() { return &m_queue; }
    SleepView* sleep() { return &m_sleep; }
    WindowState* windowState() { return &m_windowState; }
    SettingsView* settings() { return &m_settings; }
    DownloadsView* downloads() { return &m_downloads; }
    ItemActions* actions() { return &m_actions; }
    ListOptions* listOptions() { return &m_listOptions; }
    SearchView* search() { return &m_search; }
    EpisodeView* episode() { return &m_episode; }
    UnreadWalk* unread() { return &m_unread; }
    ProblemsView* problems() { return &m_problems; }
    FeedSettingsFlow* feedSettings() { return &m_feedSettings; }
    DirectoryFlow* directory() { return &m_directory; }
    StaleFeedsFlow* staleFeeds() { return &m_staleFeeds; }
    ShowGrid* shows() { return &m_shows; }
    ShowView* show() { return &m_show; }
    NowPlayingView* nowPlaying() { return &m_nowPlaying; }
    OutputView* output() { return &m_output; }
    BookmarksView* bookmarks() { return &m_bookmarks; }
    StatisticsView* statistics() { return &m_statistics; }
    TrayHost* tray() { return &m_tray; }

    /// Sends at once what sync would send soon.
    Task<> flushSync();

signals:
    /// Something has been opened that needs the user.
    void attentionNeeded();

private:
    Task<> tryPlaying(Secret address);

    Appearance m_appearance;
    Messages m_messages;
    Selection m_selection;
    KeychainPrompt m_keychain;
    Question m_question;
    SyncFlow m_sync;
    FolderSyncFlow m_folderSync;
    AccountFlow m_account;
    Upkeep m_upkeep;
    SidebarModel m_sidebar;
    FeedView m_feed;
    ItemListModel m_items;
    PlayerView m_player;
    ItemView m_item;
    QueueActions m_queue;
    SleepView m_sleep;
    AddFeedFlow m_addFeed;
    AdoptFlow m_adopt;
    PodPassFlow m_podPass;
    WebsiteFlow m_website;
    MemberFlow m_member;
    CheckoutFlow m_checkout;
    LoginActions m_logins;
    MembershipsView m_memberships;
    ImportFlow m_importing;
    ExportFlow m_exporting;
    TimelineView m_timeline;
    HomeSteps m_homeSteps;
    BrowseView m_browsing;
    PostCommands m_postCommands;
    ComposeFlow m_composing;
    GalleryFlow m_gallery;
    FediverseFlow m_fediverse;
    SettingsView m_settings;
    DownloadsView m_downloads;
    ItemActions m_actions;
    ListOptions m_listOptions;
    SearchView m_search;
    EpisodeView m_episode;
    UnreadWalk m_unread;
    ProblemsView m_problems;
    FeedSettingsFlow m_feedSettings;
    DirectoryFlow m_directory;
    StaleFeedsFlow m_staleFeeds;
    ShowGrid m_shows;
    ShowView m_show;
    NowPlayingView m_nowPlaying;
    OutputView m_output;
    BookmarksView m_bookmarks;
    StatisticsView m_statistics;
    TrayHost m_tray;
    bool m_wasPlaying = false;
    Scope m_scope;
    WindowState m_windowState;
};

} // namespace latchkey::gui
