#include "app/gui/models/ItemView.h"

#include "app/ItemContent.h"
#include "app/gui/Formats.h"
#include "app/gui/MembershipWords.h"
#include "app/gui/desktop/Browser.h"
#include "app/gui/models/DownloadsView.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

using library::ItemId;
using library::Tables;

ItemView::ItemView(app::Services& services, Selection& selection, Messages& messages, media::Player& player)
    : m_services(services), m_selection(selection), m_messages(messages), m_player(player)
{
    connect(&selection, &Selection::itemChanged, this, [this] {
        m_shownContent.clear();
        m_loadingArticle = {};
        m_article.show(0, {});
        reload(true);
        emit replaced();
    });
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        const bool textMayDiffer = changes.everything || changes.itemLists.contains(m_item.feedId);
        if (textMayDiffer || changes.items.contains(m_item.id) || changes.feeds.contains(m_item.feedId))
            reload(textMayDiffer);
    });
    connect(&services.downloads, &media::Downloads::progressChanged, this, [this](ItemId item) {
        if (item == m_item.id)
            emit changed();
    });
}

QString ItemView::details() const
{
    QStringList parts{longDate(m_item.published)};
    if (m_item.season && m_item.episode)
        parts.append(Tr::tr("Season %1, episode %2").arg(*m_item.season).arg(*m_item.episode));
    else if (m_item.episode)
        parts.append(Tr::tr("Episode %1").arg(*m_item.episode));
    if (m_item.duration > 0)
        parts.append(roughDuration(*m_item.duration));
    parts << levelWords(m_item.gating, m_services.clock.now());
    if (refresh::isUnlocked(m_item, m_services.clock.now()))
        parts << windowWords(m_item.gating, m_services.clock.now());

    if (!m_item.author.isEmpty() && m_item.author != m_feed.title && !canPlay())
        parts.append(m_item.author);
    return joinDetails(parts);
}

QUrl ItemView::artwork() const
{
    return artworkUrl(m_item, m_feed);
}

bool ItemView::canPlay() const
{
    return m_item.isPlayable();
}

bool ItemView::isDownloaded() const
{
    return !m_services.episodes.localFile(m_item).isEmpty();
}

QString ItemView::downloadState() const
{
    return downloadWords(m_services, m_item.id);
}

void ItemView::followLink(const QString& link)
{
    if (link.startsWith(feed::timeLink))
        m_player.playFrom(m_item.id, link.sliced(feed::timeLink.size()).toDouble());
    else
        m_scope.start(openLink(m_services, m_messages, m_item.feedId, link));
}

void ItemView::offerLinks()
{
    QList<QVariantList> rows;
    for (const auto& [words, link] : feed::linksIn(m_article.blocks()))
        rows.append({words, link});
    m_links.assign(rows);
    if (!rows.isEmpty())
        emit linksRequested();
}

void ItemView::reload(bool withText)
{
    library::Library& library = m_services.library;
    const ItemId id = m_selection.item();
    m_item = (withText ? library.itemWithText(id) : library.item(id)).value_or(library::ItemRecord());
    m_feed = library.feed(m_item.feedId).value_or(library::FeedRecord());
    m_download = library.read([id](const Tables& tables) { return tables.downloads.find(id); })
                     .value_or(library::PendingDownload());
    m_gate.show(m_item, m_feed);
    // The same text is not laid out again, so that a refresh leaves the reader's place alone.
    if (const QByteArray text = m_item.content + m_item.gating.preview.toUtf8(); withText && text != m_shownContent) {
        m_shownContent = text;
        m_loadingArticle = loadArticle(m_item);
    }
    emit changed();
}

Task<> ItemView::loadArticle(library::ItemRecord item)
{
    const auto split = [item, address = m_feed.url] {
        constexpr double longestEpisode = 24 * 3600;
        return feed::splitArticle(app::sanitisedContent(item, address),
                                  item.isPlayable() ? item.duration.value_or(longestEpisode) : 0);
    };
    const auto blocks = co_await runOn(m_sanitising, split);
    m_article.show(item.feedId, blocks);
}

} // namespace latchkey::gui
