import QtQuick
import QtQuick.Controls.Basic
import Latchkey

Menu {
    id: root

    onAboutToShow: {
        for (let index = 0; index < count; ++index)
            root.contentWidth = Math.max(root.contentWidth, Math.min(itemAt(index).implicitWidth, Theme.bodySize * 27));
    }
    padding: Theme.tight
    margins: Theme.gap

    background: Rectangle {
        implicitWidth: Theme.bodySize * 18
        radius: Theme.radius + 2
        color: Theme.raised
        border.color: Qt.darker(Theme.line, Theme.dark ? 0.7 : 1.15)
    }
}
