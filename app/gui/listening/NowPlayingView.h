#pragma once

#include "app/gui/listening/PlayerView.h"
#include "app/gui/listening/TranscriptList.h"

namespace latchkey::gui {

/// The large view of what is playing, which lies over the panes.
class NowPlayingView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool shown MEMBER m_isShown WRITE setShown NOTIFY changed)
    Q_PROPERTY(bool fullScreen MEMBER m_isFullScreen WRITE setFullScreen NOTIFY changed)
    Q_PROPERTY(Tab tab MEMBER m_tab NOTIFY changed)
    Q_PROPERTY(bool hasTranscript MEMBER m_hasTranscript NOTIFY changed)
    Q_PROPERTY(QUrl chapterPicture MEMBER m_chapterPicture NOTIFY changed)
    Q_PROPERTY(QString caption MEMBER m_caption NOTIFY captionChanged)
    Q_PROPERTY(latchkey::gui::TranscriptList* transcript READ transcript CONSTANT)
    /// With the roles `itemId`, `name`, `details` and `picture`.
    Q_PROPERTY(latchkey::gui::RecordModel* upNext READ upNext CONSTANT)
    /// With the roles `words` and `inUse`. Empty if there is no choice.
    Q_PROPERTY(latchkey::gui::RecordModel* versions READ versions CONSTANT)

public:
    enum Tab { Chapters, Transcript, UpNext };
    Q_ENUM(Tab)

    NowPlayingView(app::Services& services, Selection& selection, PlayerView& player);

    void setShown(bool isShown);
    void setFullScreen(bool isFullScreen);
    TranscriptList* transcript() { return &m_transcript; }
    RecordModel* upNext() { return &m_upNext; }
    RecordModel* versions() { return &m_versions; }
    Q_INVOKABLE void chooseVersion(int row);

signals:
    void changed();
    void captionChanged();

private:
    void describe();
    void followState();
    void followPosition();
    void listUpNext();
    void listVersions();

    library::Library& m_library;
    PlayerView& m_view;
    media::Player& m_player;
    bool m_isShown = false;
    bool m_isFullScreen = false;
    bool m_hadPicture = false;
    bool m_hadChapters = false;
    bool m_hasTranscript = false;
    Tab m_tab = UpNext;
    QUrl m_chapterPicture;
    QString m_caption;
    TranscriptList m_transcript;
    RecordModel m_upNext{{"itemId", "name", "details", "picture"}};
    RecordModel m_versions{{"words", "inUse"}};
};

} // namespace latchkey::gui
