#include "app/gui/library/UnreadWalk.h"

#include "core/base/Tr.h"

namespace latchkey::gui {

void UnreadWalk::next()
{
    if (!m_walking.isRunning())
        m_walking = walk();
}

Task<> UnreadWalk::walk()
{
    QList<library::ItemId> further = m_items.ids().mid(m_items.currentRow() + 1);
    // The rows may still be those of the list that the last step left.
    if (m_items.currentRow() < 0) {
        if (const auto ids = co_await m_library.itemIds(m_selection.filter()))
            further = *ids;
    }
    bool found = co_await showFirstUnread(further);
    if (!found && m_sidebar.selectNextUnread()) {
        if (const auto ids = co_await m_library.itemIds(m_selection.filter()))
            found = co_await showFirstUnread(*ids);
    }
    if (!found)
        m_messages.show(Tr::tr("Nothing further is unread."));
}

Task<bool> UnreadWalk::showFirstUnread(QList<library::ItemId> ids)
{
    const auto look = [ids](const library::Tables& tables) { return tables.states.firstUnread(ids); };
    const auto first = co_await m_library.readAtLength(look);
    if (!first || *first == 0)
        co_return false;
    m_selection.showItem(*first);
    m_selection.bringForward(Selection::ItemPane);
    co_return true;
}

} // namespace latchkey::gui
