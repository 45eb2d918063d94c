#pragma once

#include "core/base/Clock.h"

#include <QObject>
#include <QTimer>

namespace latchkey::media {

class Player;

/// Pauses the player after a time, fading out first, or when its episode ends.
class SleepTimer : public QObject {
    Q_OBJECT

public:
    static constexpr int fadeSeconds = 15;

    SleepTimer(Player& player, const Clock& clock);

    void start(std::chrono::seconds time);
    void waitForEnd();
    void cancel();

    bool waitsForEnd() const;
    /// Zero unless it counts down.
    double secondsLeft() const;

signals:
    void changed();

private:
    void tick();

    Player& m_player;
    const Clock& m_clock;
    QDateTime m_deadline;
    QTimer m_ticks;
};

} // namespace latchkey::media
