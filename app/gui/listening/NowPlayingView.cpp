#include "app/gui/listening/NowPlayingView.h"

#include "app/gui/Formats.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

NowPlayingView::NowPlayingView(app::Services& services, Selection& selection, PlayerView& player)
    : m_library(services.library), m_view(player), m_player(player.player()), m_transcript(services, m_player)
{
    connect(&player, &PlayerView::itemChanged, this, [this] {
        m_hadPicture = false;
        m_transcript.forget();
        m_player.item() == 0 ? setShown(false) : describe();
    });
    connect(&player, &PlayerView::stateChanged, this, &NowPlayingView::followState);
    connect(&player, &PlayerView::positionChanged, this, &NowPlayingView::followPosition);
    connect(&m_transcript, &CueList::changed, this, &NowPlayingView::followPosition);
    connect(player.chapters(), &CueList::currentRowChanged, this, [this] {
        m_chapterPicture = m_view.chapterPicture();
        if (std::exchange(m_hadChapters, m_view.chapters()->count() > 0) != m_hadChapters)
            m_tab = m_hadChapters ? Chapters : m_hasTranscript ? Transcript : UpNext;
        emit changed();
    });
    connect(&m_library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (m_isShown && (changes.queue || changes.everything))
            listUpNext();
    });
    // Going anywhere means leaving.
    for (const auto signal : {&Selection::filterChanged, &Selection::pageChanged, &Selection::paneChanged})
        connect(&selection, signal, this, [this] { setShown(false); });
}

void NowPlayingView::setShown(bool isShown)
{
    isShown = isShown && m_player.item() != 0;
    if (std::exchange(m_isShown, isShown) == isShown)
        return;
    m_isFullScreen = false;
    describe();
}

void NowPlayingView::setFullScreen(bool isFullScreen)
{
    isFullScreen = isFullScreen && m_player.showsPicture();
    if (isFullScreen)
        setShown(true);
    m_isFullScreen = isFullScreen;
    emit changed();
}

void NowPlayingView::chooseVersion(int row)
{
    m_player.setVersion(row);
    listVersions();
}

void NowPlayingView::describe()
{
    if (m_isShown) {
        m_hasTranscript =
            !m_library.itemWithText(m_player.item()).value_or(library::ItemRecord()).podcast.transcripts.isEmpty();
        m_hadChapters = m_view.chapters()->count() > 0;
        m_tab = m_hadChapters ? Chapters : m_hasTranscript ? Transcript : UpNext;
        m_chapterPicture = m_view.chapterPicture();
        if (m_hasTranscript && (m_transcript.item() == 0 || !m_transcript.problem().isEmpty()))
            m_transcript.show(m_player.item());
        listUpNext();
        listVersions();
    }
    emit changed();
}

void NowPlayingView::followState()
{
    // Whoever starts a video wants to see it.
    if (m_player.showsPicture() && !std::exchange(m_hadPicture, true) && m_player.wasChosen())
        setShown(true);
    if (m_isFullScreen && !m_player.showsPicture() && !m_player.offersPicture() && !m_player.isWaiting())
        setFullScreen(false);
    if (m_isShown && m_versions.count() > 0)
        listVersions();
}

void NowPlayingView::followPosition()
{
    if (const QString caption = m_transcript.captionAt(m_player.position());
        std::exchange(m_caption, caption) != caption)
        emit captionChanged();
}

void NowPlayingView::listUpNext()
{
    constexpr qsizetype mostListed = 30;
    const QList<library::ItemId> queue =
        m_library.read([](const library::Tables& tables) { return tables.queue.all(); });
    const qsizetype place = queue.indexOf(m_player.item());
    QList<QVariantList> rows;
    for (const library::ItemId id :
         (queue.mid(place + 1) + queue.mid(0, std::max<qsizetype>(place, 0))).mid(0, mostListed)) {
        const auto item = m_library.item(id).value_or(library::ItemRecord());
        const auto feed = m_library.feed(item.feedId).value_or(library::FeedRecord());
        rows.append({int(id), displayTitle(item),
                     joinDetails({feed.title, item.duration ? roughDuration(*item.duration) : QString()}),
                     artworkUrl(item, feed)});
    }
    m_upNext.assign(rows);
}

void NowPlayingView::listVersions()
{
    const QList<feed::Rendition>& versions = m_player.versions();
    QList<QVariantList> rows;
    for (const feed::Rendition& each : versions.size() > 1 ? versions : QList<feed::Rendition>()) {
        const QString kind = rows.isEmpty()           ? Tr::tr("As published")
                             : each.file.mayBeVideo() ? Tr::tr("Video")
                                                      : Tr::tr("Sound");
        const QString quality = each.height > 0    ? Tr::tr("%1p").arg(each.height)
                                : each.bitrate > 0 ? Tr::tr("%L1 kbit/s").arg(each.bitrate / 1000)
                                                   : QString();
        rows.append({joinDetails({each.file.title.isEmpty() ? kind : each.file.title, quality}),
                     rows.size() == m_player.version()});
    }
    m_versions.assign(rows);
}

} // namespace latchkey::gui
