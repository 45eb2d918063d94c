#pragma once

#include "app/Services.h"
#include "app/gui/window/Selection.h"

#include <QTimer>

namespace latchkey::gui {

/// Tells the desktop of new items, once for each refresh and only while the window is not in front.
class Notifier : public QObject {
    Q_OBJECT

public:
    Notifier(app::Services& services, Selection& selection);

signals:
    void raiseRequested();

private slots:
    void takeAction(uint notification, const QString& action);

private:
    void announce();
    void send(const QString& summary, const QString& body);

    app::Services& m_services;
    Selection& m_selection;
    QList<library::ItemId> m_news;
    /// The one item that the notification is about, or zero for several.
    library::ItemId m_announced = 0;
    uint m_notification = 0;
    QTimer m_soon;
};

} // namespace latchkey::gui
