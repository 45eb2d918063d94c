#include "app/gui/listening/SleepView.h"

#include "app/gui/Formats.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

SleepView::SleepView(media::Player& player, const Clock& clock) : m_timer(player, clock)
{
    connect(&m_timer, &media::SleepTimer::changed, this, &SleepView::changed);
}

QString SleepView::remaining() const
{
    if (m_timer.waitsForEnd())
        return Tr::tr("At the end");
    return m_timer.secondsLeft() > 0 ? clockTime(m_timer.secondsLeft()) : QString();
}

} // namespace latchkey::gui
