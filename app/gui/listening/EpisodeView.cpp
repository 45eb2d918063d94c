#include "app/gui/listening/EpisodeView.h"

#include "app/gui/Formats.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

EpisodeView::EpisodeView(app::Services& services, Selection& selection, media::Player& player, Messages& messages)
    : m_library(services.library), m_selection(selection), m_chapters(services, player, messages),
      m_transcript(services, player)
{
    connect(&selection, &Selection::itemChanged, this, &EpisodeView::changeItem);
    connect(&m_chapters, &CueList::changed, this, &EpisodeView::changed);
    connect(&m_library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (changes.everything || changes.itemLists.contains(m_feed))
            describe();
    });
}

void EpisodeView::showTab(Tab tab)
{
    m_tab = tab;
    if (tab == Transcript && (m_transcript.item() == 0 || !m_transcript.problem().isEmpty()))
        m_transcript.show(m_selection.item());
    emit changed();
}

void EpisodeView::showNextTab()
{
    if (m_tab == Notes && hasChapters())
        showTab(Chapters);
    else
        showTab(m_tab != Transcript && m_hasTranscript ? Transcript : Notes);
}

void EpisodeView::changeItem()
{
    m_tab = Notes;
    m_transcript.forget();
    m_chapters.show(m_selection.item());
    describe();
}

void EpisodeView::describe()
{
    const auto item = m_library.itemWithText(m_selection.item()).value_or(library::ItemRecord());
    const feed::PodcastTags show = m_library.feed(item.feedId).value_or(library::FeedRecord()).podcast;
    m_feed = item.feedId;
    m_hasTranscript = !item.podcast.transcripts.isEmpty();
    m_hasComments = !item.podcast.commentsUrl.isEmpty();
    // An episode's people replace the show's.
    QList<QVariantList> rows;
    for (const feed::Person& person : item.podcast.people.isEmpty() ? show.people : item.podcast.people)
        rows.append({Tr::tr("%1 (%2)").arg(person.name, roleWords(person)), person.link, false});
    for (const feed::Funding& appeal : item.podcast.funding + show.funding)
        rows.append({appeal.text.isEmpty() ? Tr::tr("Support the show") : appeal.text, appeal.link, true});
    m_credits.assign(rows);
    emit changed();
}

} // namespace latchkey::gui
