#include "core/media/SleepTimer.h"

#include "core/media/Player.h"

namespace latchkey::media {

SleepTimer::SleepTimer(Player& player, const Clock& clock) : m_player(player), m_clock(clock)
{
    m_ticks.setInterval(250);
    connect(&m_ticks, &QTimer::timeout, this, &SleepTimer::tick);
    connect(&player, &Player::finished, this, &SleepTimer::changed);
}

void SleepTimer::start(std::chrono::seconds time)
{
    cancel();
    m_deadline = m_clock.now().addSecs(time.count());
    m_ticks.start();
    emit changed();
}

void SleepTimer::waitForEnd()
{
    cancel();
    m_player.setStopsAtEnd(true);
    emit changed();
}

void SleepTimer::cancel()
{
    m_ticks.stop();
    m_player.setStopsAtEnd(false);
    m_player.mixer().setFade(1);
    emit changed();
}

bool SleepTimer::waitsForEnd() const
{
    return m_player.stopsAtEnd();
}

double SleepTimer::secondsLeft() const
{
    return m_ticks.isActive() ? std::max(0.0, double(m_clock.now().msecsTo(m_deadline)) / 1000) : 0;
}

void SleepTimer::tick()
{
    if (const double left = secondsLeft(); left > 0) {
        m_player.mixer().setFade(std::min(1.0, left / fadeSeconds));
        emit changed();
    } else {
        m_player.pause();
        cancel();
    }
}

} // namespace latchkey::media
