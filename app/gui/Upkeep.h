#pragma once

#include "app/Services.h"
#include "core/upkeep/Scheduler.h"

#include <QQmlEngine>

namespace latchkey::gui {

/// Runs the scheduler while the window is open, tells it of the desktop's connection, and shows what it is at.
class Upkeep : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(int pendingRefreshes READ pendingRefreshes NOTIFY changed)
    Q_PROPERTY(bool waitsForConnection READ waitsForConnection NOTIFY changed)

public:
    explicit Upkeep(app::Services& services);

    upkeep::Scheduler& scheduler() { return m_scheduler; }
    int pendingRefreshes() const { return m_refresher.pending(); }
    bool waitsForConnection() const { return m_scheduler.waitsForConnection(); }

    Q_INVOKABLE void refreshAll() { m_scheduler.refreshAll(); }

signals:
    void changed();

private:
    refresh::Refresher& m_refresher;
    upkeep::Scheduler m_scheduler;
};

} // namespace latchkey::gui
