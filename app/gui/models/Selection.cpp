#include "app/gui/models/Selection.h"

#include "app/gui/Formats.h"

#include <QMetaEnum>

namespace latchkey::gui {

using library::ItemFilter;

Selection::Selection(library::Library& library) : m_library(library)
{
    connect(&library, &library::Library::changed, this, &Selection::dropWhatIsGone);
}

QString Selection::pageName() const
{
    return QString::fromLatin1(QMetaEnum::fromType<Page>().valueToKey(m_page)).chopped(4);
}

void Selection::goTo(Page page)
{
    showPage(page);
    bringForward(ListPane);
}

void Selection::showPage(Page page)
{
    if (std::exchange(m_page, page) != page)
        emit pageChanged();
}

void Selection::showList(const ItemFilter& filter)
{
    showPage(ListsPage);
    if (filter == m_filter)
        return;
    m_filter = filter;
    emit filterChanged();
    showItem(0);
}

void Selection::showFeed(library::FeedId feed)
{
    showList({.feedId = feed});
    bringForward(ListPane);
}

void Selection::showItem(library::ItemId item)
{
    if (item == m_item)
        return;
    m_item = item;
    if (const auto record = m_library.item(item); record && !record->state.read && !isPlayable(*record))
        m_library.post([item](library::Tables& tables) { tables.states.setRead({item}, true); });
    if (item == 0 && m_pane == ItemPane)
        bringForward(ListPane);
    emit itemChanged();
}

void Selection::restore(const ItemFilter& filter, library::ItemId item)
{
    if (filter.kind == ItemFilter::Kind::Feed && !m_library.feed(filter.feedId))
        return;
    showList(filter);
    m_item = m_library.item(item) ? item : 0;
    emit itemChanged();
}

void Selection::bringForward(Pane pane)
{
    m_pane = pane;
    emit paneChanged();
}

void Selection::dropWhatIsGone(const library::Changes& changes)
{
    if (!changes.everything && changes.itemLists.isEmpty())
        return;
    if (feed() != 0 && !m_library.feed(feed()))
        showList({.kind = ItemFilter::Kind::Unread});
    if (m_item != 0 && !m_library.item(m_item))
        showItem(0);
}

} // namespace latchkey::gui
