#include "app/gui/AppModel.h"

namespace latchkey::gui {

AppModel::AppModel(app::Services& services)
    : m_appearance(services.library), m_selection(services.library), m_keychain(services.secrets),
      m_sync(services, m_keychain), m_upkeep(services), m_sidebar(services.library, m_selection),
      m_feed(services, m_selection, m_messages, m_upkeep), m_items(services, m_selection),
      m_item(services, m_selection, m_messages), m_player(services, m_selection, m_messages),
      m_queue(services.library, m_player.player()), m_sleep(m_player.player(), services.clock),
      m_addFeed(services, m_selection, m_messages, m_keychain), m_adopt(services, m_keychain),
      m_podPass(services, m_messages, m_keychain, m_adopt), m_member(services, m_keychain),
      m_checkout(services, m_messages, m_keychain, m_member),
      m_logins(services, m_messages, {m_addFeed, m_podPass, m_adopt, m_member, m_keychain, m_question}),
      m_memberships(services, m_selection, m_messages), m_importing(services, m_keychain),
      m_exporting(services, m_keychain), m_timeline(services, m_selection, m_messages, m_player, m_addFeed, m_question),
      m_fediverse(services, m_keychain), m_windowState(services.library, m_selection)
{
    connect(&m_upkeep, &Upkeep::refreshedEverything, &m_sync, &SyncFlow::syncNow);
    connect(&m_keychain, &KeychainPrompt::vaultOpened, &m_upkeep, &Upkeep::refreshBehindKeychain);
    connect(&m_fediverse, &FediverseFlow::sourcesChanged, &m_timeline, &TimelineView::refresh);
    connect(&services.library, &library::Library::failed, &m_messages, &Messages::showError);
}

} // namespace latchkey::gui
