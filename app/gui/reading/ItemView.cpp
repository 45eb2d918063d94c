#include "app/gui/reading/ItemView.h"

#include "app/gui/Formats.h"
#include "app/gui/desktop/Browser.h"
#include "app/gui/listening/DownloadsView.h"
#include "app/gui/memberships/MembershipWords.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

using library::ItemId;
using library::Tables;

ItemView::ItemView(app::Services& services, Selection& selection, Messages& messages, media::Player& player,
                   ImageStore& images)
    : m_services(services), m_selection(selection), m_messages(messages), m_article(services, messages, player, images)
{
    connect(&selection, &Selection::itemChanged, this, [this] {
        reload(true);
        emit replaced();
    });
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        const bool hasOtherLogin =
            changes.feeds.contains(m_item.feedId) &&
            m_services.library.feed(m_item.feedId).value_or(m_feed).credential != m_feed.credential;
        const bool textMayDiffer = changes.everything || changes.itemLists.contains(m_item.feedId) || hasOtherLogin;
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

void ItemView::copyLink()
{
    if (hasLink())
        copyPublicLink(m_messages, m_feed, {m_item.link});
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
    if (withText)
        m_article.show(m_item, m_feed);
    emit changed();
}

} // namespace latchkey::gui
