#include "app/gui/library/ItemActions.h"

#include "core/base/Tr.h"

#include <QScopeGuard>

namespace latchkey::gui {

using library::ItemId;
using library::Tables;

void ItemActions::setStarred(bool starred)
{
    m_library.post([ids = m_selection.picked(), starred](Tables& tables) {
        for (const ItemId id : ids)
            tables.states.setStarred(id, starred);
    });
}

void ItemActions::setQueued(bool queued)
{
    m_library.post([ids = m_selection.picked(), queued](Tables& tables) {
        for (const ItemId id : ids) {
            if (!queued)
                tables.queue.remove(id);
            else if (const auto item = tables.items.find(id); item && item->isPlayable())
                tables.queue.append(id);
        }
    });
}

void ItemActions::toggleDownload()
{
    const auto pending =
        m_library.read([this](const Tables& tables) { return tables.downloads.find(m_selection.item()); });
    if (pending && !pending->isPaused)
        m_downloads.pause(m_selection.picked());
    else
        download();
}

Task<> ItemActions::markListRead()
{
    const auto ids = co_await m_library.itemIds(m_selection.filter());
    if (!ids)
        co_return m_messages.showError(ids.error());
    co_await markRead(*ids, true, true);
}

Task<> ItemActions::markRead(QList<ItemId> ids, bool read, bool announces)
{
    const auto change = [ids, read](Tables& tables) { return tables.states.setRead(ids, read); };
    const auto marked = co_await m_library.write(change);
    if (!marked)
        co_return m_messages.showError(marked.error());
    if (marked->isEmpty() || (ids.size() == 1 && !announces))
        co_return;
    const auto count = int(marked->size());
    m_messages.show(read ? Tr::tr("Marked %n item(s) as read.", nullptr, count)
                         : Tr::tr("Marked %n item(s) as unread.", nullptr, count),
                    [this, changed = *marked, read] {
                        m_library.post([changed, read](Tables& tables) { tables.states.setRead(changed, !read); });
                    });
}

Task<> ItemActions::removeUnlessUndone(QList<ItemId> ids)
{
    const QSet<ItemId> picked(ids.begin(), ids.end());
    QList<ItemId> unfinished;
    for (const auto& download : m_library.read([](const Tables& tables) { return tables.downloads.pending(); })) {
        if (picked.contains(download.item))
            unfinished.append(download.item);
    }
    m_downloads.cancel(unfinished);
    auto saved = m_library.read([](const Tables& tables) { return tables.downloads.saved(); });
    saved.removeIf([&](const library::SavedFile& file) { return !picked.contains(file.item); });
    if (saved.isEmpty())
        co_return;

    const auto isListed = std::make_shared<bool>();
    const auto setListed = [this, saved, isListed](bool listed) {
        *isListed = listed;
        m_library.post([saved, listed](Tables& tables) {
            for (const library::SavedFile& file : saved)
                tables.states.setFile(file.item, listed ? file.file : QString());
        });
    };
    // The files go when the offer ends, or when Latchkey closes first.
    const auto removeFiles = qScopeGuard([this, saved, isListed] {
        for (const library::SavedFile& file : saved) {
            if (!*isListed)
                m_library.removeFile(file.file);
        }
    });
    setListed(false);
    m_messages.show(Tr::tr("Removed %n download(s).", nullptr, int(saved.size())), [setListed] { setListed(true); });
    co_await delay(Messages::lifetime * 2);
}

} // namespace latchkey::gui
