#include "app/gui/library/ShowView.h"

#include "app/gui/Formats.h"
#include "app/gui/desktop/Browser.h"
#include "core/base/Tr.h"
#include "core/refresh/LooseSounds.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::gui {

ShowView::ShowView(app::Services& services, Selection& selection, Messages& messages, media::Player& player,
                   DirectoryFlow& directory)
    : m_services(services), m_selection(selection), m_messages(messages), m_player(player), m_directory(directory)
{
    connect(&selection, &Selection::filterChanged, this, &ShowView::reload);
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (changes.everything || changes.feeds.contains(m_feed.id))
            reload();
    });
}

void ShowView::reload()
{
    m_feed = m_services.library.feed(m_selection.feed()).value_or(library::FeedRecord());
    const feed::PodcastTags& tags = m_feed.podcast;
    const bool loadsPictures =
        !tags.people.isEmpty() && m_services.library.setting(library::settings::loadsImages) != u"0";
    QList<QVariantList> rows;
    for (const feed::Person& person : tags.people)
        rows.append({person.name, roleWords(person), loadsPictures ? artworkUrl(m_feed.id, person.image) : QUrl(),
                     person.link});
    m_people.assign(std::exchange(rows, {}));
    for (const feed::Funding& appeal : tags.funding)
        rows.append({appeal.text.isEmpty() ? Tr::tr("Support the show") : appeal.text, appeal.link});
    m_funding.assign(std::exchange(rows, {}));
    for (const feed::Enclosure& trailer : tags.trailers)
        rows.append(
            QVariantList{rows.isEmpty() || trailer.title.isEmpty() ? Tr::tr("Play the trailer") : trailer.title});
    m_trailers.assign(rows);
    listBroadcasts();
    listPodroll();
    emit changed();
}

void ShowView::listBroadcasts()
{
    constexpr qsizetype mostListed = 2;
    const QDateTime now = m_services.clock.now();
    QList<feed::Broadcast>& all = m_feed.podcast.broadcasts;
    all.removeIf([&](const feed::Broadcast& each) { return !each.isCurrent(now); });
    std::stable_sort(all.begin(), all.end(), [](const auto& a, const auto& b) {
        return std::tuple(!a.isLive, a.start) < std::tuple(!b.isLive, b.start);
    });
    QList<QVariantList> rows;
    for (const feed::Broadcast& each : all.mid(0, mostListed)) {
        const QString start = QLocale().toString(each.start.toLocalTime(), QLocale::ShortFormat);
        // The feed may not have been fetched since it began.
        const bool mayBeOn = each.isLive || each.start <= now;
        rows.append({each.stream.title, each.isLive ? Tr::tr("Live now") : Tr::tr("Live from %1").arg(start),
                     each.isLive, mayBeOn && !each.stream.url.isEmpty(), each.link});
    }
    m_broadcasts.assign(rows);
}

std::optional<library::FeedRecord> ShowView::followed(const feed::Recommendation& show) const
{
    const auto byGuid =
        m_services.library.read([&](const library::Tables& tables) { return tables.feeds.withPodcastGuid(show.guid); });
    return m_services.library.feed(
        byGuid.value(0, show.url.isEmpty() ? 0 : m_services.subscriber.find(Secret(show.url))));
}

void ShowView::listPodroll()
{
    // A guid alone leads nowhere without the Podcast Index.
    for (feed::Recommendation& each : m_feed.podcast.podroll)
        each.url = secrets::isSealed(each.url) ? QString() : each.url;
    m_feed.podcast.podroll.removeIf([this](const feed::Recommendation& each) {
        return each.url.isEmpty() && each.title.isEmpty() && !followed(each);
    });
    QList<QVariantList> rows;
    for (const feed::Recommendation& each : std::as_const(m_feed.podcast.podroll)) {
        const QUrl url(each.url);
        if (const auto own = followed(each))
            rows.append({own->title, Tr::tr("Subscribed"), coverUrl(own->id, own->image, own->link)});
        else if (each.title.isEmpty())
            rows.append({url.host(), url.path(), QUrl()});
        else
            rows.append({each.title, each.url.isEmpty() ? Tr::tr("Find a podcast") : url.host(), QUrl()});
    }
    m_podroll.assign(rows);
}

void ShowView::follow(const QString& link)
{
    m_scope.start(openLink(m_services, m_messages, m_feed.id, link));
}

void ShowView::playTrailer(int row)
{
    const feed::Enclosure trailer = m_feed.podcast.trailers.value(row);
    m_scope.start(play(
        {.guid = trailer.url, .title = trailer.title.isEmpty() ? m_feed.title : trailer.title, .enclosure = trailer}));
}

void ShowView::playBroadcast(int row)
{
    const feed::Broadcast broadcast = m_feed.podcast.broadcasts.value(row);
    m_scope.start(play({.guid = broadcast.start.toString(Qt::ISODate) + u' ' + broadcast.stream.title,
                        .title = broadcast.stream.title.isEmpty() ? m_feed.title : broadcast.stream.title,
                        .enclosure = broadcast.stream,
                        .podcast = {.broadcasts = {{.isLive = true}}}}));
}

Task<> ShowView::play(feed::Item media)
{
    media.published = m_services.clock.now();
    if (!media.isPlayable())
        media.enclosure->type = u"audio/*"_s;
    const auto item = co_await refresh::episodeForFeed(m_services.library, m_services.credentials, m_feed.id, media);
    item ? m_player.play(*item) : m_messages.showError(item.error());
}

void ShowView::openRecommendation(int row)
{
    const feed::Recommendation show = m_feed.podcast.podroll.value(row);
    if (const auto own = followed(show))
        m_selection.showFeed(own->id);
    else if (show.url.isEmpty())
        m_directory.openWithSearch(show.title);
    else
        m_directory.openWithShow(
            {.title = show.title.isEmpty() ? QUrl(show.url).host() : show.title, .feedUrl = show.url},
            QUrl(m_feed.url));
}

} // namespace latchkey::gui
