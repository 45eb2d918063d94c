#pragma once

#include "core/media/Enrichment.h"
#include "core/media/Player.h"

namespace latchkey::media {

/// For each chapter, whether it is skipped: as the listener has ticked it, or else by the show's words.
QList<bool> skippedChapters(library::Library& library, library::ItemId item, const QList<feed::Chapter>& chapters);
void setChapterSkipped(library::Library& library, library::ItemId item, double start, bool isSkipped);

/// Takes the player past those chapters, but for one that the listener has chosen or gone back into.
class ChapterSkipper : public QObject {
    Q_OBJECT

public:
    ChapterSkipper(library::Library& library, Enrichment& enrichment, Player& player);

private:
    void readChapters();
    void follow();
    qsizetype chapterAt(double seconds) const;

    library::Library& m_library;
    Enrichment& m_enrichment;
    Player& m_player;
    library::FeedId m_feed = 0;
    QList<feed::Chapter> m_chapters;
    QList<bool> m_skipped;
    double m_reached = 0;
    qsizetype m_spared = -1;
};

} // namespace latchkey::media
