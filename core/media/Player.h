#pragma once

#include "core/base/Scope.h"
#include "core/media/Engine.h"
#include "core/media/Episodes.h"
#include "core/media/Stream.h"

namespace latchkey::media {

/// Plays one episode, from its download or else streamed, remembers the place in it, and goes on with the queue.
class Player : public QObject {
    Q_OBJECT

public:
    static constexpr double slowest = 0.5;
    static constexpr double fastest = 3;

    /// Comes up paused at the episode that was last played. Nothing is loaded until it plays.
    Player(library::Library& library, Episodes& episodes);
    ~Player() override;

    void play(library::ItemId item);
    void playFrom(library::ItemId item, double seconds);
    void resume();
    /// Resumes, or starts the queue if there is nothing to resume.
    void carryOn();
    void playNext();
    void pause();
    void seek(double seconds);
    /// For this show if it has a speed of its own, and else for all that have none.
    void setSpeed(double speed);
    void setHasOwnSpeed(bool has);
    void setVolume(double fraction);
    /// A factor on the volume that is not remembered.
    void setFade(double fraction);
    /// Holds for one ending only.
    void setStopsAtEnd(bool stops);

    /// Zero when there is none.
    library::ItemId item() const { return m_item; }
    /// The one behind it in the queue, or else the queue's first. Zero when there is none.
    library::ItemId next() const;
    bool hasOwnSpeed() const { return m_show.speed > 0; }
    bool stopsAtEnd() const { return m_stopsAtEnd; }
    bool isPlaying() const { return m_playing; }
    bool isWaiting() const { return m_playing && m_waiting; }
    double position() const { return m_position; }
    double duration() const { return m_duration; }
    double speed() const { return std::clamp(hasOwnSpeed() ? m_show.speed : m_usualSpeed, slowest, fastest); }
    double volume() const { return m_volume; }

signals:
    void itemChanged();
    void stateChanged();
    void positionChanged();
    void durationChanged();
    void sought();
    void finished();
    /// Playback has paused, and keeps its place.
    void failed(const latchkey::Error& error);

private:
    /// An episode that is ready for the engine.
    struct Opened {
        Engine::Input input;
        std::unique_ptr<Stream> stream;
        double position = 0;
        double origin = 0;
    };

    void followLibrary(const library::Changes& changes);
    void select(library::ItemId item);
    void describe(library::ItemId item);
    void readPreferences();
    void storeOwnSpeed(double speed);
    void reload();
    Task<> load();
    /// Null for an episode that is downloaded.
    Task<Result<std::unique_ptr<Source>>> sourceOf(library::ItemId item);
    Opened openAt(library::ItemId item, std::unique_ptr<Source> source, double position, bool mayUseRanges);
    void unload();
    /// Lines up the next episode when the end is near, and drops it if it is no longer the next.
    void lookAhead();
    Task<> lineUp(library::ItemId item);
    void moveOn();
    void markPlayed();
    void fail(const Error& error);
    void recoverStream(const Error& error);
    void finish();
    void takePosition(double seconds);
    void takeDuration(double seconds);
    void savePosition();

    library::Library& m_library;
    Episodes& m_episodes;
    library::ItemId m_item = 0;
    library::FeedId m_feed = 0;
    library::FeedPreferences m_show;
    SoundFilters m_filters;
    QList<library::ItemId> m_queue;
    bool m_playing = false;
    bool m_waiting = false;
    bool m_loaded = false;
    bool m_finished = false;
    bool m_stopsAtEnd = false;
    bool m_mayUseRanges = true;
    double m_position = 0;
    double m_savedPosition = 0;
    double m_duration = 0;
    /// Where in the episode the engine's own time begins.
    double m_origin = 0;
    double m_usualSpeed = 1;
    double m_volume = 1;
    double m_fade = 1;
    Engine m_engine;
    std::unique_ptr<Stream> m_stream;
    library::ItemId m_ahead = 0;
    std::optional<Opened> m_linedUp;
    Task<> m_liningUp;
    Task<> m_loading;
    Scope m_scope;
};

} // namespace latchkey::media
