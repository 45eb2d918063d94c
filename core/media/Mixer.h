#pragma once

#include "core/library/Library.h"
#include "core/media/engine/Engine.h"

namespace latchkey::media {

/// Speed, volume, filters and output, as the settings and the playing show ask for them.
class Mixer : public QObject {
    Q_OBJECT

public:
    static constexpr double slowest = 0.5;
    static constexpr double fastest = 3;

    /// What the episode rules out.
    struct Limits {
        bool isLive = false;
        bool showsPicture = false;
    };

    Mixer(library::Library& library, Engine& engine);

    void setShow(library::FeedId feed);
    /// Also tells an engine that has only now started.
    void apply(Limits limits);

    /// For this show if it has a speed of its own, and else for all that have none.
    void setSpeed(double speed);
    void setHasOwnSpeed(bool has);
    void setVolume(double fraction);
    /// A factor on the volume that is not remembered.
    void setFade(double fraction);
    void setOutput(const QString& device);

    double speed() const { return std::clamp(hasOwnSpeed() ? m_ownSpeed : m_usualSpeed, slowest, fastest); }
    bool hasOwnSpeed() const { return m_ownSpeed > 0; }
    double volume() const { return m_volume; }
    /// Dropped silence would leave the picture behind.
    bool skipsSilence() const { return m_filters.skipsSilence && !m_limits.showsPicture; }

signals:
    void changed();

private:
    void readPreferences();
    void storeOwnSpeed(double speed);

    library::Library& m_library;
    Engine& m_engine;
    library::FeedId m_feed = 0;
    Limits m_limits;
    SoundFilters m_filters;
    QString m_output;
    double m_ownSpeed = 0;
    double m_usualSpeed = 1;
    double m_volume;
    double m_fade = 1;
};

} // namespace latchkey::media
