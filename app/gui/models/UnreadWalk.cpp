#include "app/gui/models/UnreadWalk.h"

#include "core/base/Tr.h"

namespace latchkey::gui {

Task<> UnreadWalk::walk()
{
    bool found = co_await showFirstUnread(m_items.ids().mid(m_items.currentRow() + 1));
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
