#include "app/gui/Upkeep.h"

#include "app/gui/desktop/Connection.h"
#include "app/gui/desktop/Memory.h"

namespace latchkey::gui {

using namespace std::chrono_literals;

Upkeep::Upkeep(app::Services& services) : m_refresher(services.refresher), m_scheduler(services.chores)
{
    connect(&m_refresher, &refresh::Refresher::pendingChanged, this, &Upkeep::changed);
    connect(&m_scheduler, &upkeep::Scheduler::scheduleChanged, this, &Upkeep::changed);
    connect(&m_scheduler, &upkeep::Scheduler::refreshedEverything, this,
            [this] { QTimer::singleShot(3s, this, returnFreedMemory); });
    QTimer::singleShot(500ms, this, [this] {
        watchConnection(this, [this](refresh::Connection connection) { m_scheduler.setConnection(connection); });
        m_scheduler.start();
    });
}

} // namespace latchkey::gui
