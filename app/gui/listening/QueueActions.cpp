#include "app/gui/listening/QueueActions.h"

#include "app/gui/Formats.h"
#include "core/media/Player.h"

namespace latchkey::gui {

using library::Tables;

void QueueActions::playNext(int item)
{
    if (!canQueue(item) || item == m_player.item())
        return;
    m_library.post([item, current = m_player.item()](Tables& tables) {
        tables.queue.remove(item);
        tables.queue.place(item, tables.queue.all().indexOf(current) + 1);
    });
}

void QueueActions::move(int item, int row)
{
    if (canQueue(item))
        m_library.post([item, row](Tables& tables) { tables.queue.place(item, row); });
}

bool QueueActions::canQueue(library::ItemId item) const
{
    const auto record = m_library.item(item);
    return record && record->isPlayable();
}

} // namespace latchkey::gui
