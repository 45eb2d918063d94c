#include "app/gui/subscribing/StaleFeedsFlow.h"

#include "app/gui/Formats.h"
#include "app/gui/subscribing/Unsubscribing.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

void StaleFeedsFlow::open()
{
    m_stale = m_services.library.feeds();
    m_stale.removeIf([now = m_services.clock.now()](const library::FeedRecord& feed) {
        return feed.stalenessAt(now) == library::Staleness::Fresh;
    });
    m_active = true;
    showRows();
}

void StaleFeedsFlow::tick(int row, bool isTicked)
{
    const library::FeedId id = m_stale.at(row).id;
    isTicked ? void(m_ticked.insert(id)) : void(m_ticked.remove(id));
    showRows();
}

void StaleFeedsFlow::unsubscribe()
{
    m_scope.start(unsubscribeUndoably(m_services, m_messages, m_scope, m_ticked.values(),
                                      Tr::tr("Unsubscribed from %n feed(s).", nullptr, tickedCount())));
    close();
}

void StaleFeedsFlow::close()
{
    m_active = false;
    m_stale.clear();
    m_ticked.clear();
    showRows();
}

void StaleFeedsFlow::showRows()
{
    QList<QVariantList> rows;
    for (const library::FeedRecord& feed : std::as_const(m_stale))
        rows.append({feed.title, stalenessWords(feed, m_services.clock.now()), m_ticked.contains(feed.id)});
    m_rows.assign(rows);
    emit changed();
}

} // namespace latchkey::gui
