#pragma once

#include "app/Services.h"
#include "app/gui/desktop/Wakefulness.h"
#include "app/gui/listening/ChapterList.h"
#include "app/gui/listening/video/VideoScreen.h"
#include "app/gui/window/Messages.h"
#include "app/gui/window/Selection.h"
#include "core/media/ChapterSkipper.h"
#include "core/media/ListeningLog.h"
#include "core/media/Player.h"

namespace latchkey::gui {

/// The player bar.
class PlayerView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(int itemId READ itemId NOTIFY itemChanged)
    Q_PROPERTY(QString title MEMBER m_title NOTIFY itemChanged)
    Q_PROPERTY(QString feedTitle MEMBER m_feedTitle NOTIFY itemChanged)
    Q_PROPERTY(QUrl artwork MEMBER m_artwork NOTIFY itemChanged)
    Q_PROPERTY(bool playing READ isPlaying NOTIFY stateChanged)
    Q_PROPERTY(bool waiting READ isWaiting NOTIFY stateChanged)
    Q_PROPERTY(bool hasNext READ hasNext NOTIFY stateChanged)
    Q_PROPERTY(double speed READ speed WRITE setSpeed NOTIFY stateChanged)
    Q_PROPERTY(bool ownSpeed READ hasOwnSpeed WRITE setHasOwnSpeed NOTIFY stateChanged)
    Q_PROPERTY(latchkey::gui::CueList* chapters READ chapters CONSTANT)
    Q_PROPERTY(double volume READ volume WRITE setVolume NOTIFY stateChanged)
    Q_PROPERTY(double position READ position NOTIFY positionChanged)
    Q_PROPERTY(double duration READ duration NOTIFY positionChanged)

    Q_PROPERTY(int skipBackSeconds READ skipBackSeconds NOTIFY settingsChanged)
    Q_PROPERTY(int skipForwardSeconds READ skipForwardSeconds NOTIFY settingsChanged)
    Q_PROPERTY(bool live READ isLive NOTIFY stateChanged)
    Q_PROPERTY(bool showsPicture READ showsPicture WRITE setShowsPicture NOTIFY stateChanged)
    Q_PROPERTY(bool offersPicture READ offersPicture NOTIFY stateChanged)
    Q_PROPERTY(bool soundBroken READ isSoundBroken NOTIFY stateChanged)
    Q_PROPERTY(bool pictureBroken READ isPictureBroken NOTIFY stateChanged)

public:
    PlayerView(app::Services& services, Selection& selection, Messages& messages);

    media::Player& player() { return m_player; }
    VideoScreen& screen() { return m_screen; }
    int skipBackSeconds() const { return m_library.setting(library::settings::skipBackSeconds).toInt(); }
    int skipForwardSeconds() const { return m_library.setting(library::settings::skipForwardSeconds).toInt(); }
    bool isSoundBroken() const { return m_player.isSoundBroken(); }
    bool isLive() const { return m_player.isLive(); }
    bool showsPicture() const { return m_player.showsPicture(); }
    void setShowsPicture(bool shows) { m_player.setShowsPicture(shows); }
    bool offersPicture() const { return m_player.offersPicture(); }
    bool isPictureBroken() const { return m_player.isPictureBroken(); }
    bool hasNext() const { return m_player.next() != 0; }
    int itemId() const { return int(m_player.item()); }
    bool isPlaying() const { return m_player.isPlaying(); }
    bool isWaiting() const { return m_player.isWaiting(); }
    double speed() const { return m_player.mixer().speed(); }
    void setSpeed(double speed) { m_player.mixer().setSpeed(speed); }
    bool hasOwnSpeed() const { return m_player.mixer().hasOwnSpeed(); }
    void setHasOwnSpeed(bool has) { m_player.mixer().setHasOwnSpeed(has); }
    CueList* chapters() { return &m_chapters; }
    QUrl chapterPicture() const { return m_chapters.picture(); }
    double volume() const { return m_player.mixer().volume(); }
    void setVolume(double fraction) { m_player.mixer().setVolume(fraction); }
    double position() const { return m_player.position(); }
    double duration() const { return m_player.duration(); }

    /// Plays the item, or pauses it if it is playing.
    Q_INVOKABLE void toggle(int item);
    /// With nothing loaded and nothing queued, it plays the selected item.
    Q_INVOKABLE void playOrPause();
    Q_INVOKABLE void playFrom(int item, double seconds) { m_player.playFrom(item, seconds); }
    /// Plays an episode or a file. Says whether the address is either.
    Task<bool> playAddress(Secret address);
    Q_INVOKABLE void playNext() { m_player.playNext(); }
    Q_INVOKABLE void seek(double seconds) { m_player.seek(seconds); }
    Q_INVOKABLE void skipBack() { seek(position() - skipBackSeconds()); }
    Q_INVOKABLE void skipForward() { seek(position() + skipForwardSeconds()); }
    Q_INVOKABLE void showEpisode() { m_selection.reveal(m_player.item()); }
    Q_INVOKABLE QString timeText(double seconds) const;
    Q_INVOKABLE QString speedText(double speed) const;

signals:
    void itemChanged();
    void stateChanged();
    void positionChanged();
    void settingsChanged();

private:
    void describeItem();

    library::Library& m_library;
    Selection& m_selection;
    Messages& m_messages;
    const Clock& m_clock;
    VideoScreen m_screen;
    media::Player m_player;
    media::ChapterSkipper m_skipper;
    media::ListeningLog m_log;
    Wakefulness m_againstSuspending{Wakefulness::Against::Suspending};
    Wakefulness m_againstBlanking{Wakefulness::Against::Blanking};
    ChapterList m_chapters;
    QString m_title;
    QString m_feedTitle;
    QUrl m_artwork;
};

} // namespace latchkey::gui
