#pragma once

#include <QDBusServiceWatcher>
#include <QQmlEngine>

namespace latchkey::gui {

/// Whether the desktop has a place for a tray icon.
class TrayHost : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool present MEMBER m_isPresent NOTIFY changed)

public:
    TrayHost();

signals:
    void changed();

private:
    void setPresent(bool isPresent);

    QDBusServiceWatcher m_watcher;
    bool m_isPresent = false;
};

} // namespace latchkey::gui
