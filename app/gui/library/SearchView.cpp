#include "app/gui/library/SearchView.h"

#include "app/gui/library/SidebarEntries.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

using library::ItemFilter;

SearchView::SearchView(app::Services& services, Selection& selection) : m_services(services), m_selection(selection)
{
    m_indexSoon.setSingleShot(true);
    m_indexSoon.start(std::chrono::seconds(1));
    connect(&m_indexSoon, &QTimer::timeout, this, &SearchView::indexUnlessBusy);
    connect(&selection, &Selection::filterChanged, this, &SearchView::changed);
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if ((changes.backlog || changes.everything) && !m_indexSoon.isActive())
            m_indexSoon.start();
        if (!text().isEmpty() && (changes.backlog || changes.index || changes.touches(savedSearches)))
            emit changed();
    });
}

QString SearchView::text() const
{
    const ItemFilter filter = m_selection.filter();
    return filter.kind == ItemFilter::Kind::Search ? filter.text : QString();
}

void SearchView::setText(const QString& typed)
{
    if (typed == text())
        return;
    if (text().isEmpty())
        m_before = m_selection.filter();
    m_selection.showList(typed.isEmpty() ? m_before : ItemFilter{.kind = ItemFilter::Kind::Search, .text = typed});
    if (!typed.isEmpty())
        indexUnlessBusy();
}

bool SearchView::isSaved() const
{
    return m_services.library.read([](const library::Tables& tables) { return listSetting(tables, savedSearches); })
        .contains(text());
}

QString SearchView::caveat() const
{
    const auto backlog = text().isEmpty() ? 0 : int(m_services.library.read([](const library::Tables& tables) {
        return tables.search.backlog();
    }));
    return backlog == 0 ? QString()
                        : Tr::tr("%Ln item(s) not searched yet. More results may follow.", nullptr, backlog);
}

void SearchView::toggleSaved()
{
    if (!text().isEmpty())
        toggleInSetting(m_services.library, savedSearches, text());
}

void SearchView::begin()
{
    m_selection.bringForward(Selection::FeedsPane);
    emit focusRequested();
}

void SearchView::indexUnlessBusy()
{
    // Getting new items on screen comes first, unless somebody is searching.
    if (m_indexing.isRunning() || (m_services.refresher.pending() > 0 && text().isEmpty()))
        m_indexSoon.start();
    else
        m_indexing = m_services.library.index();
}

} // namespace latchkey::gui
