#pragma once

#include "app/gui/listening/ChapterList.h"
#include "app/gui/listening/TranscriptList.h"
#include "app/gui/window/Selection.h"

namespace latchkey::gui {

/// What the selected episode has beside its notes: chapters, a transcript, people and ways to give.
class EpisodeView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(Tab tab MEMBER m_tab WRITE showTab NOTIFY changed)
    Q_PROPERTY(bool hasChapters READ hasChapters NOTIFY changed)
    Q_PROPERTY(bool hasTranscript MEMBER m_hasTranscript NOTIFY changed)
    Q_PROPERTY(bool hasComments MEMBER m_hasComments NOTIFY changed)
    Q_PROPERTY(latchkey::gui::CueList* chapters READ chapters CONSTANT)
    Q_PROPERTY(latchkey::gui::TranscriptList* transcript READ transcript CONSTANT)
    Q_PROPERTY(latchkey::gui::RecordModel* credits READ credits CONSTANT)

public:
    enum Tab { Notes, Chapters, Transcript };
    Q_ENUM(Tab)

    EpisodeView(app::Services& services, Selection& selection, media::Player& player, Messages& messages);

    /// The transcript is fetched only now.
    void showTab(Tab tab);
    bool hasChapters() const { return m_chapters.count() > 0 || !m_chapters.problem().isEmpty(); }
    CueList* chapters() { return &m_chapters; }
    TranscriptList* transcript() { return &m_transcript; }
    RecordModel* credits() { return &m_credits; }

    Q_INVOKABLE void showNextTab();

signals:
    void changed();

private:
    void changeItem();
    void describe();

    library::Library& m_library;
    Selection& m_selection;
    library::FeedId m_feed = 0;
    Tab m_tab = Notes;
    bool m_hasTranscript = false;
    bool m_hasComments = false;
    ChapterList m_chapters;
    TranscriptList m_transcript;
    RecordModel m_credits{{"words", "link", "isFunding"}};
};

} // namespace latchkey::gui
