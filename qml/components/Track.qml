import QtQuick
import QtQuick.Controls.Basic
import Latchkey

Slider {
    id: root

    implicitHeight: 20
    padding: 0
    hoverEnabled: true
    focusPolicy: Qt.TabFocus

    background: Rectangle {
        y: (root.height - height) / 2
        width: root.availableWidth
        height: 4
        radius: 2
        color: Theme.pressed

        Rectangle {
            width: root.position * parent.width
            height: parent.height
            radius: 2
            color: Theme.accent
        }
    }

    handle: Rectangle {
        x: root.visualPosition * (root.availableWidth - width)
        y: (root.height - height) / 2
        width: root.hovered || root.pressed ? 14 : 10
        height: width
        radius: width / 2
        color: Theme.accent

        FocusRing {
            anchors.margins: -4
            visible: root.visualFocus
        }
    }
}
