#pragma once

#include "core/base/Scope.h"
#include "core/media/LineUp.h"
#include "core/media/Mixer.h"

namespace latchkey::media {

/// Plays one episode, from its download or else streamed, remembers the place in it, and goes on with the queue.
class Player : public QObject {
    Q_OBJECT

public:
    /// Comes up paused at the episode that was last played. Nothing is loaded until it plays.
    Player(library::Library& library, Episodes& episodes, Screen* screen = nullptr);
    ~Player() override;

    void play(library::ItemId item);
    void playFrom(library::ItemId item, double seconds);
    void resume();
    /// Resumes, or starts the queue if there is nothing to resume.
    void carryOn();
    void playNext();
    void pause();
    void seek(double seconds);
    /// A seek that saves the listener time. At the duration or past it, the episode ends.
    void skipTo(double seconds);
    /// For this show, from now on.
    void setShowsPicture(bool shows);
    /// Among `versions`, for this episode.
    void setVersion(qsizetype version);
    /// Holds for one ending only.
    void setStopsAtEnd(bool stops);

    Mixer& mixer() { return m_mixer; }
    const Mixer& mixer() const { return m_mixer; }
    /// Zero when there is none.
    library::ItemId item() const { return m_item; }
    /// The one behind it in the queue, or else the queue's first. Zero when there is none.
    library::ItemId next() const;
    bool stopsAtEnd() const { return m_stopsAtEnd; }
    bool isPlaying() const { return m_playing; }
    bool isWaiting() const { return m_playing && m_waiting; }
    double position() const { return m_position; }
    double duration() const { return m_duration; }
    bool isLive() const { return m_tape && m_tape->isLive(); }
    const QList<feed::Rendition>& versions() const { return m_versions; }
    qsizetype version() const { return m_form.version; }
    bool showsPicture() const { return m_video == Engine::Track::Present && m_form.tallest > 0; }
    /// Whether the episode can be had with one.
    bool offersPicture() const;
    bool isPictureBroken() const { return m_video == Engine::Track::Broken; }
    bool isSoundBroken() const { return m_sound == Engine::Track::Broken; }
    /// False if the queue has led to this episode.
    bool wasChosen() const { return m_wasChosen; }

signals:
    void itemChanged();
    void stateChanged();
    void positionChanged();
    void durationChanged();
    void sought();
    /// After `sought`, where the listener has asked for this very moment.
    void momentChosen();
    /// By so many of the episode's seconds, in playing or in passing over them.
    void advanced(double seconds);
    void skipped(double seconds);
    void finished();
    /// Playback has paused, and keeps its place.
    void failed(const latchkey::Error& error);

private:
    void followLibrary(const library::Changes& changes);
    void select(library::ItemId item);
    void describe(library::ItemId item);
    void reload();
    Task<> load();
    void adopt(Tape tape);
    void applySettings();
    void unload();
    /// Lines up the next episode when the end is near, and drops it if it is no longer the next.
    void lookAhead();
    void moveOn();
    void markPlayed();
    void fail(const Error& error);
    void recoverStream();
    void rewindAfterRest();
    void goOnTo(library::ItemId item);
    void finish();
    void takePosition(double seconds);
    void takeDuration(double seconds);
    void savePosition();

    library::Library& m_library;
    Episodes& m_episodes;
    library::ItemId m_item = 0;
    library::FeedId m_feed = 0;
    library::FeedPreferences m_show;
    QList<library::ItemId> m_queue;
    /// The queue passes these over.
    QSet<library::ItemId> m_undecodable;
    Form m_form;
    QList<feed::Rendition> m_versions;
    Engine::Track m_video = Engine::Track::None;
    Engine::Track m_sound = Engine::Track::Present;
    bool m_playing = false;
    bool m_waiting = false;
    bool m_wasChosen = true;
    bool m_finished = false;
    bool m_stopsAtEnd = false;
    bool m_mayUseRanges = true;
    double m_position = 0;
    double m_savedPosition = 0;
    double m_duration = 0;
    /// Since when the place has not moved.
    QDateTime m_restingSince;
    Engine m_engine;
    Mixer m_mixer{m_library, m_engine};
    /// What the engine has been given.
    std::optional<Tape> m_tape;
    LineUp m_lineUp{m_library, m_episodes, m_engine};
    Task<> m_loading;
    Scope m_scope;
};

} // namespace latchkey::media
