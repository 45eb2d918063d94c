#include "app/gui/listening/ChapterList.h"

#include "core/base/Tr.h"

namespace latchkey::gui {

ChapterList::ChapterList(app::Services& services, media::Player& player) : CueList(player), m_services(services)
{
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (changes.documents.contains(item()))
            listStored();
    });
}

void ChapterList::show(library::ItemId episode)
{
    reset(episode);
    listStored();
    m_fetching = fetch();
}

void ChapterList::listStored()
{
    QList<feed::Cue> cues;
    for (const feed::Chapter& chapter : m_services.enrichment.chapters(item()))
        cues.append(
            {chapter.start, {}, chapter.title.isEmpty() ? Tr::tr("Chapter %1").arg(cues.size() + 1) : chapter.title});
    setCues(cues);
}

Task<> ChapterList::fetch()
{
    const auto fetched = co_await m_services.enrichment.fetchChapters(item());
    report(false, fetched ? QString() : fetched.error().message);
}

} // namespace latchkey::gui
