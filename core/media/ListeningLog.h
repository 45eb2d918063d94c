#pragma once

#include "core/library/Memory.h"
#include "core/media/Player.h"

#include <QElapsedTimer>

namespace latchkey::media {

/// Notes what the player plays and for how long, as one sitting for each episode and day.
class ListeningLog : public QObject {
    Q_OBJECT

public:
    ListeningLog(library::Library& library, Player& player, const Clock& clock);
    ~ListeningLog() override { save(); }

private:
    /// False if no history is kept.
    bool beginSitting();
    void notePlayed(double seconds);
    void save();

    library::Library& m_library;
    Player& m_player;
    const Clock& m_clock;
    /// What has happened since it was last saved, under the sitting's id.
    library::Memory m_unsaved;
    /// Skipping comes before the first sound, which may never come.
    double m_skipped = 0;
    QElapsedTimer m_sinceReport;
    /// How long that would have taken with its silence, and how long it did take.
    double m_expected = 0;
    double m_elapsed = 0;
    bool m_isNew = false;
};

} // namespace latchkey::media
