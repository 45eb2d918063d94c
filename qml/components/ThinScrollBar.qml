import QtQuick
import QtQuick.Controls.Basic
import Latchkey

ScrollBar {
    id: root

    minimumSize: 0.06
    visible: size < 1
    background: null
    contentItem: Rectangle {
        implicitWidth: root.hovered || root.pressed ? 8 : 5
        implicitHeight: implicitWidth
        radius: 4
        color: Theme.outline
        opacity: root.active ? 0.8 : 0.35
    }
}
