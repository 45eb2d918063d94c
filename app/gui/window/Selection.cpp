#include "app/gui/window/Selection.h"

#include "app/gui/Formats.h"

namespace latchkey::gui {

using library::ItemFilter;

Selection::Selection(library::Library& library, const Clock& clock) : m_library(library), m_clock(clock)
{
    connect(&library, &library::Library::changed, this, &Selection::dropWhatIsGone);
}

QString Selection::pageFile() const
{
    static const QHash<Page, QString> files{
        {TimelinePage, "timeline/TimelinePage.qml"},    {MembershipsPage, "memberships/MembershipsPage.qml"},
        {SettingsPage, "settings/SettingsPage.qml"},    {ShowsPage, "library/ShowsPage.qml"},
        {BookmarksPage, "listening/BookmarksPage.qml"}, {ProblemsPage, "library/ProblemsPage.qml"}};
    return files.value(m_page);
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

ItemFilter Selection::filter() const
{
    ItemFilter current = m_filter;
    current.day = m_clock.now().toLocalTime().date();
    return current;
}

void Selection::showList(const ItemFilter& filter)
{
    // In this order, so that the list from before is not current for a moment.
    chooseList(filter);
    showPage(ListsPage);
}

void Selection::chooseList(ItemFilter filter)
{
    using Order = library::FeedPreferences::Order;
    if (filter.isSameList(m_filter))
        return;
    if (const auto record = m_library.feed(filter.feedId)) {
        const Order order = record->chosen().order;
        filter.oldestFirst = order == Order::AsPublisherSays ? record->isSerial : order == Order::OldestFirst;
    }
    m_filter = filter;
    emit filterChanged();
    showItem(0);
}

void Selection::narrow(const std::function<void(ItemFilter&)>& change)
{
    change(m_filter);
    emit filterChanged();
    // What has gone out of sight must not be acted on.
    if (m_picked.size() > 1)
        showItem(0);
}

void Selection::pick(const QList<library::ItemId>& items, library::ItemId last)
{
    m_picked = items;
    if (std::exchange(m_item, last) != last)
        emit itemChanged();
    emit pickedChanged();
}

void Selection::reveal(library::ItemId item)
{
    if (const auto record = m_library.item(item)) {
        showFeed(record->feedId);
        showItem(item);
        bringForward(ItemPane);
    }
}

void Selection::showFeed(library::FeedId feed)
{
    showList({.feedId = feed});
    bringForward(ListPane);
}

void Selection::showItem(library::ItemId item)
{
    if (item == m_item && m_picked.size() <= 1)
        return;
    if (const auto record = m_library.item(item); record && !record->state.read && !record->isPlayable())
        m_library.post([item](library::Tables& tables) { tables.states.setRead({item}, true); });
    if (item == 0 && m_pane == ItemPane)
        bringForward(ListPane);
    pick(QList<library::ItemId>(item == 0 ? 0 : 1, item), item);
}

void Selection::showOverview()
{
    showPage(ListsPage);
    showItem(0);
    bringForward(ItemPane);
}

void Selection::restore(const ItemFilter& filter, library::ItemId item)
{
    if (filter.kind == ItemFilter::Kind::Feed && !m_library.feed(filter.feedId))
        return;
    showList(filter);
    if (m_library.item(item))
        pick({item}, item);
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
        chooseList({.kind = ItemFilter::Kind::Unread});
    if (m_item != 0 && !m_library.item(m_item))
        showItem(0);
}

} // namespace latchkey::gui
