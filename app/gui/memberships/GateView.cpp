#include "app/gui/memberships/GateView.h"

#include "app/gui/memberships/CheckoutFlow.h"
#include "app/gui/memberships/MembershipWords.h"

namespace latchkey::gui {

bool GateView::canConnect() const
{
    return m_feed.access.state == library::AccessState::Disconnected ||
           m_feed.access.state == library::AccessState::Expired;
}

bool GateView::canJoin() const
{
    return hasWayToJoin(m_feed);
}

void GateView::show(const library::ItemRecord& item, const library::FeedRecord& feed)
{
    const bool isAnotherCase = item.id != m_item || feed.credential != m_feed.credential;
    const QDateTime now = m_services.clock.now();
    m_item = item.id;
    m_feed = feed;
    m_locked = !refresh::isUnlocked(item, now);
    m_requirement = m_locked ? requirementWords(item.gating, access::Terms::of(feed.membership)) : QString();
    m_window = m_locked ? windowWords(item.gating, now) : QString();
    if (isAnotherCase) {
        m_running = {};
        m_unlocking = false;
        m_problem.clear();
        if (m_services.unlocker.canUnlock(item, feed))
            m_running = unlock();
    }
    emit changed();
}

Task<> GateView::unlock()
{
    m_unlocking = true;
    m_problem.clear();
    emit changed();
    const auto unlocked = co_await m_services.unlocker.unlock(m_item);
    m_unlocking = false;
    m_problem = unlocked ? QString() : unlocked.error().message;
    emit changed();
}

} // namespace latchkey::gui
