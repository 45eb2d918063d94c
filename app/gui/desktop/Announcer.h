#pragma once

#include <QQmlEngine>
#include <QQuickItem>

namespace latchkey::gui {

/// Tells screen readers of an item that has appeared or changed without taking the focus.
class Announcer : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_SINGLETON

public:
    Q_INVOKABLE void announce(QQuickItem* item);
    /// For a list's selected row, which may be null. The keys' focus stays on the list.
    Q_INVOKABLE void presentRow(QQuickItem* row);
};

} // namespace latchkey::gui
