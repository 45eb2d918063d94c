#include "core/media/ChapterSkipper.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/library/Phrases.h"
#include "core/library/SearchWords.h"

namespace latchkey::media {

namespace {

/// The sources of one episode's chapters round their times differently.
QString keyOfChapter(double start)
{
    return QString::number(qRound64(start));
}

} // namespace

QList<bool> skippedChapters(library::Library& library, library::ItemId item, const QList<feed::Chapter>& chapters)
{
    if (chapters.isEmpty())
        return {};
    const QJsonObject choices = json::parse(library.read([item](const library::Tables& tables) {
        return tables.documents.find(item, library::Document::ChapterChoices);
    }));
    const auto show = library.feed(library.item(item).value_or(library::ItemRecord()).feedId);
    QStringList unwanted;
    for (const QString& words : show ? show->chosen().skippedChapters : QStringList())
        unwanted += library::phrasesIn(u'"' + QString(words).remove(u'"') + u'"');
    QList<bool> skipped;
    for (const feed::Chapter& chapter : chapters) {
        const auto isInTitle = [title = library::searchWords(chapter.title)](const QString& phrase) {
            return library::hasPhrases(title, {phrase});
        };
        skipped.append(choices[keyOfChapter(chapter.start)].toBool(std::ranges::any_of(unwanted, isInTitle)));
    }
    return skipped;
}

void setChapterSkipped(library::Library& library, library::ItemId item, double start, bool isSkipped)
{
    library.post([=](library::Tables& tables) {
        QJsonObject choices = json::parse(tables.documents.find(item, library::Document::ChapterChoices));
        choices.insert(keyOfChapter(start), isSkipped);
        tables.documents.store(item, secrets::Concealer().clear(library::ItemDocument{library::Document::ChapterChoices,
                                                                                      json::compact(choices)}));
    });
}

ChapterSkipper::ChapterSkipper(library::Library& library, Enrichment& enrichment, Player& player)
    : m_library(library), m_enrichment(enrichment), m_player(player)
{
    connect(&player, &Player::itemChanged, this, [this] {
        m_spared = -1;
        m_reached = 0;
        readChapters();
    });
    connect(&library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (changes.everything || changes.documents.contains(m_player.item()) || changes.feeds.contains(m_feed))
            readChapters();
    });
    connect(&player, &Player::sought, this, [this] {
        const qsizetype chapter = chapterAt(m_player.position());
        if (chapter != m_spared)
            m_spared =
                chapter >= 0 && (m_chapters[chapter].start == m_player.position() || m_player.position() < m_reached)
                    ? chapter
                    : -1;
    });
    connect(&player, &Player::momentChosen, this, [this] { m_spared = chapterAt(m_player.position()); });
    // Queued, since skipping moves the player that reports.
    connect(&player, &Player::positionChanged, this, &ChapterSkipper::follow, Qt::QueuedConnection);
    readChapters();
}

void ChapterSkipper::readChapters()
{
    m_feed = m_library.item(m_player.item()).value_or(library::ItemRecord()).feedId;
    m_chapters = m_enrichment.chapters(m_player.item());
    m_skipped = skippedChapters(m_library, m_player.item(), m_chapters);
}

qsizetype ChapterSkipper::chapterAt(double seconds) const
{
    return std::ranges::upper_bound(m_chapters, seconds, {}, &feed::Chapter::start) - m_chapters.begin() - 1;
}

void ChapterSkipper::follow()
{
    m_reached = m_player.position();
    // The next report would come after its first word.
    const double betweenReports = 0.25 * m_player.mixer().speed();
    const qsizetype chapter = chapterAt(m_player.position() + betweenReports);
    if (!m_player.isPlaying() || m_player.isLive() || !m_skipped.value(chapter) || chapter == m_spared)
        return;
    const qsizetype wanted = m_skipped.indexOf(false, chapter);
    double target = wanted < 0 ? m_player.duration() : m_chapters[wanted].start;
    // What follows a chapter's stated end belongs to none.
    if (const feed::Chapter& last = m_chapters[(wanted < 0 ? m_chapters.size() : wanted) - 1];
        last.end > last.start && last.end + 1 < target)
        target = last.end;
    if (target > m_player.position())
        m_player.skipTo(target);
}

} // namespace latchkey::media
