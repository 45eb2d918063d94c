pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import Latchkey

// `text` is its name, for the tool tip and for screen readers.
AbstractButton {
    id: root

    property string iconName
    property color iconColor: Theme.secondaryText
    property int iconSize: 18
    property bool filled: false
    property bool wasUsed: false

    implicitWidth: Theme.controlHeight
    implicitHeight: Theme.controlHeight
    focusPolicy: Qt.TabFocus
    hoverEnabled: true
    opacity: enabled ? 1 : 0.4
    Accessible.role: Accessible.Button
    Accessible.name: text
    onPressed: wasUsed = true
    onHoveredChanged: wasUsed = false
    Keys.onReturnPressed: clicked()

    background: Rectangle {
        radius: root.filled ? height / 2 : Theme.radius
        color: root.filled ? Qt.darker(Theme.accent, root.down ? 1.2 : root.hovered ? 1.08 : 1)
                           : root.down ? Theme.pressed : root.hovered ? Theme.hover : "transparent"

        FocusRing {
            visible: root.visualFocus
        }
    }

    Icon {
        anchors.centerIn: parent
        name: root.iconName
        color: root.filled ? Theme.accentText : root.iconColor
        size: root.iconSize
    }

    OnlyIf {
        active: root.hovered && !root.wasUsed

        Item {
            anchors.fill: parent
            Hint {
                visible: true
                text: root.text
            }
        }
    }
}
