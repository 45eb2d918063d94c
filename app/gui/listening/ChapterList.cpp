#include "app/gui/listening/ChapterList.h"

#include "app/gui/Formats.h"
#include "app/gui/desktop/Browser.h"
#include "core/base/Tr.h"
#include "core/media/ChapterSkipper.h"

namespace latchkey::gui {

ChapterList::ChapterList(app::Services& services, media::Player& player, Messages& messages)
    : CueList(player), m_services(services), m_messages(messages)
{
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (changes.documents.contains(item()) || (changes.feeds.contains(m_feed) && !m_chapters.isEmpty()))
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
    m_feed = m_services.library.item(item()).value_or(library::ItemRecord()).feedId;
    m_chapters = m_services.enrichment.chapters(item());
    m_skipped = media::skippedChapters(m_services.library, item(), m_chapters);
    QList<feed::Cue> cues;
    for (const feed::Chapter& chapter : std::as_const(m_chapters))
        cues.append(
            {chapter.start, {}, chapter.title.isEmpty() ? Tr::tr("Chapter %1").arg(cues.size() + 1) : chapter.title});
    setCues(cues);
}

QUrl ChapterList::picture() const
{
    const QString image = m_chapters.value(currentRow()).image;
    const bool isWithheld =
        m_services.library.setting(library::settings::loadsImages) == u"0" && !image.startsWith(u"data:");
    return isWithheld ? QUrl() : artworkUrl(m_feed, image);
}

void ChapterList::setSkipped(int row, bool isSkipped)
{
    media::setChapterSkipped(m_services.library, item(), m_chapters.value(row).start, isSkipped);
}

void ChapterList::openLink(int row)
{
    m_scope.start(gui::openLink(m_services, m_messages, m_feed, m_chapters.value(row).link));
}

Task<> ChapterList::fetch()
{
    const auto fetched = co_await m_services.enrichment.fetchChapters(item());
    report(false, fetched ? QString() : fetched.error().message);
}

} // namespace latchkey::gui
