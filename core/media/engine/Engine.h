#pragma once

#include "core/base/Result.h"
#include "core/base/Task.h"
#include "core/feed/timed/Chapters.h"
#include "core/media/engine/RenderContext.h"
#include "core/media/engine/SoundFilters.h"
#include "core/media/stream/Spool.h"

#include <QThreadPool>

struct mpv_event;

namespace latchkey::media {

/// libmpv, playing from a file or a spool. No call waits for it.
class Engine : public QObject {
    Q_OBJECT

public:
    /// A file's picture or sound. `Broken` is one that was wanted, and cannot be played.
    enum class Track { None, Present, Broken };

    /// Without a screen there is sound only.
    explicit Engine(Screen* screen);
    ~Engine() override;

    /// Loads libmpv on a worker thread, the first time. Until then, the other calls do nothing.
    Task<Result<>> start();

    /// A file's path, or a spool.
    using Input = std::variant<QString, std::shared_ptr<Spool>>;

    void load(const Input& input, double position);
    /// Whether what was loaded has begun, so that something can be lined up behind it.
    bool isOpen() const { return m_phase == Phase::Open; }
    /// It follows the end without a gap.
    void lineUp(const Input& input, double position);
    void dropLinedUp();
    void skipToLinedUp();
    void stop();
    void seek(double position);
    void setPaused(bool paused);
    void setSpeed(double speed);
    void setVolume(double fraction);
    void setFilters(const SoundFilters& filters);
    /// By the sound server's name; empty for its own choice.
    void setOutput(const QString& device);
    /// The screen is set up when it is first wanted.
    void setShowsPicture(bool shows);

signals:
    // These speak of the latest load only.
    void positionChanged(double seconds);
    void durationChanged(double seconds);
    void chaptersFound(const QList<latchkey::feed::Chapter>& chapters);
    /// True while it seeks or has run out of data.
    void waitingChanged(bool waiting);
    void tracksFound(latchkey::media::Engine::Track video, latchkey::media::Engine::Track sound);
    void ended();
    /// Instead of `ended`: what was lined up is the latest load now.
    void movedOn();
    /// With `Cause::BadInput` if it is the file's fault.
    void failed(const latchkey::Error& error);

private:
    enum class Phase { Idle, Requested, Accepted, Opening, Open };

    void command(const QList<QByteArray>& arguments, quint64 tag = 0);
    void loadFile(const Input& input, double position, const QByteArray& mode, quint64 tag);
    void beginPhase(Phase phase);
    bool drawsPicture() const { return m_wantsPicture && m_isScreenReady; }
    void applyPicture();
    void handleEvents();
    void handleTracks(const mpv_event& event);
    void handleEnd(const mpv_event& event);
    void handleProperty(const mpv_event& event);

    Screen* m_screen;
    bool m_isAttached = false;
    bool m_isScreenReady = false;
    bool m_wantsPicture = false;
    /// It was on when the tracks were last asked for, and has not been switched since.
    bool m_wasPictureAsked = false;
    QString m_output;
    std::unique_ptr<MpvInstance> m_mpv;
    QThreadPool m_loading;
    /// Commands are answered in order, so events count only from the answer to the latest load on.
    quint64 m_latestLoad = 0;
    Phase m_phase = Phase::Idle;
    bool m_hasLinedUp = false;
    SoundFilters m_filters;
    bool m_seeking = false;
    std::optional<double> m_seekWhenOpen;
};

} // namespace latchkey::media
