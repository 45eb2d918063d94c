#include "app/gui/listening/PlayerView.h"

#include "app/gui/Formats.h"
#include "core/base/Tr.h"
#include "core/refresh/LooseSounds.h"

namespace latchkey::gui {

PlayerView::PlayerView(app::Services& services, Selection& selection, Messages& messages)
    : m_library(services.library), m_selection(selection), m_messages(messages), m_clock(services.clock),
      m_screen(services.library), m_player(services.library, services.episodes, &m_screen),
      m_skipper(services.library, services.enrichment, m_player), m_log(services.library, m_player, services.clock),
      m_chapters(services, m_player, messages)
{
    connect(&m_player, &media::Player::itemChanged, this, &PlayerView::describeItem);
    connect(&m_player, &media::Player::stateChanged, this, &PlayerView::stateChanged);
    connect(&m_player, &media::Player::positionChanged, this, &PlayerView::positionChanged);
    connect(&m_player, &media::Player::failed, &messages, &Messages::showError);
    const auto keepAwake = [this] {
        m_againstSuspending.setWanted(isPlaying());
        m_againstBlanking.setWanted(isPlaying() && showsPicture() && m_screen.hasViewer());
    };
    connect(&m_player, &media::Player::stateChanged, this, keepAwake);
    // Queued, so that a picture which only moves to the corner changes nothing.
    connect(&m_screen, &VideoScreen::viewersChanged, this, keepAwake, Qt::QueuedConnection);
    connect(&m_library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (changes.touches(library::settings::skipBackSeconds) ||
            changes.touches(library::settings::skipForwardSeconds))
            emit settingsChanged();
    });
    describeItem();
}

Task<bool> PlayerView::playAddress(Secret address)
{
    const auto item = co_await refresh::episodeForAddress(m_library, address, m_clock.now());
    if (item.failedWith(Cause::NotFound))
        co_return false;
    item ? m_player.play(*item) : m_messages.showError(item.error());
    co_return true;
}

void PlayerView::toggle(int item)
{
    if (item == itemId() && isPlaying())
        m_player.pause();
    else if (const auto record = m_library.item(item); record && record->isPlayable())
        m_player.play(item);
}

void PlayerView::playOrPause()
{
    if (isPlaying())
        m_player.pause();
    else if (itemId() != 0 || hasNext())
        m_player.carryOn();
    else
        toggle(int(m_selection.item()));
}

QString PlayerView::timeText(double seconds) const
{
    return clockTime(seconds);
}

QString PlayerView::speedText(double speed) const
{
    return Tr::tr("%1×").arg(QLocale().toString(speed));
}

void PlayerView::describeItem()
{
    const auto item = m_library.item(m_player.item()).value_or(library::ItemRecord());
    const auto feed = m_library.feed(item.feedId).value_or(library::FeedRecord());
    m_screen.clear();
    m_chapters.show(item.id);
    m_title = displayTitle(item);
    m_feedTitle = feed.title;
    m_artwork = artworkUrl(item, feed);
    emit itemChanged();
}

} // namespace latchkey::gui
