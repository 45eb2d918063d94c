#include "app/gui/desktop/Announcer.h"

#include <QAccessible>
#include <QTimer>

namespace latchkey::gui {

void Announcer::announce(QQuickItem* item)
{

    // Once its bindings have settled. Linux screen readers go by the first event, and others by the second.
    QTimer::singleShot(0, item, [item] {
        for (const QAccessible::Event kind : {QAccessible::ObjectShow, QAccessible::Alert}) {
            QAccessibleEvent event(item, kind);
            if (item->isVisible())
                QAccessible::updateAccessibility(&event);
        }
    });
}

void Announcer::presentRow(QQuickItem* row)
{
    if (!row || !QAccessible::isActive())
        return;
    QAccessibleEvent event(row, QAccessible::Focus);
    QAccessible::updateAccessibility(&event);
}

} // namespace latchkey::gui
