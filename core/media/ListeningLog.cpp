#include "core/media/ListeningLog.h"

#include "core/base/Tr.h"

namespace latchkey::media {

ListeningLog::ListeningLog(library::Library& library, Player& player, const Clock& clock)
    : m_library(library), m_player(player), m_clock(clock)
{
    connect(&player, &Player::advanced, this, &ListeningLog::notePlayed);
    connect(&player, &Player::skipped, this,
            [this](double seconds) { m_skipped += seconds / m_player.mixer().speed(); });
    connect(&player, &Player::itemChanged, this, [this] {
        save();
        m_unsaved = {};
        m_skipped = 0;
    });
    connect(&player, &Player::stateChanged, this, [this] {
        if (m_player.isPlaying() && !m_player.isWaiting())
            return;
        m_sinceReport.invalidate();
        if (!m_player.isPlaying())
            save();
    });
}

bool ListeningLog::beginSitting()
{
    const QDateTime now = m_clock.now();
    if (m_unsaved.id != 0 && m_unsaved.time.toLocalTime().date() == now.toLocalTime().date())
        return true;
    save();
    m_unsaved = {};
    if (m_library.setting(library::settings::keepsHistory) == u"0")
        return false;
    m_unsaved = m_library.read([this](const library::Tables& tables) {
        return tables.memories.draft(library::Memory::Kind::Sitting, m_player.item());
    });
    m_unsaved.time = now;
    m_isNew = true;
    return m_unsaved.id != 0;
}

void ListeningLog::notePlayed(double seconds)
{
    constexpr double saveInterval = 30;
    if (!beginSitting())
        return;
    const double expected = seconds / (m_player.isLive() ? 1 : m_player.mixer().speed());
    m_unsaved.position = m_player.position() + seconds;
    m_unsaved.savedBySpeed += seconds - expected;
    m_expected += expected;
    m_elapsed +=
        m_player.mixer().skipsSilence() && m_sinceReport.isValid() ? double(m_sinceReport.elapsed()) / 1000 : expected;
    m_sinceReport.start();
    if (std::exchange(m_isNew, false) || m_expected >= saveInterval)
        save();
}

void ListeningLog::save()
{
    if (m_unsaved.id == 0 || (m_expected == 0 && m_skipped == 0))
        return;
    library::Memory added = m_unsaved;
    added.seconds = std::min(m_expected, m_elapsed);
    added.savedBySkipping = m_skipped + m_expected - added.seconds;
    m_unsaved.savedBySpeed = m_expected = m_elapsed = m_skipped = 0;
    if (m_library.setting(library::settings::keepsHistory) == u"0") {
        m_unsaved = {};
        return;
    }
    // Added to what is stored, which is nothing if the history has been cleared meanwhile.
    m_library.post([added](library::Tables& tables) mutable {
        const library::Memory stored = tables.memories.find(added.id).value_or(library::Memory());
        added.seconds += stored.seconds;
        added.savedBySpeed += stored.savedBySpeed;
        added.savedBySkipping += stored.savedBySkipping;
        tables.memories.put(added);
    });
}

} // namespace latchkey::media
