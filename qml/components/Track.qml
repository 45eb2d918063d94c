pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import Latchkey

Slider {
    id: root

    // Values at which the groove has a notch.
    property list<real> marks

    implicitHeight: 20
    Accessible.role: Accessible.Slider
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
        Repeater {
            model: Array.from(root.marks).filter(mark => mark > 0 && mark < root.to)

            Rectangle {
                required property real modelData

                objectName: "mark"
                x: modelData / root.to * (root.availableWidth - 10) + 4
                y: -2
                width: 2
                height: 8
                color: Theme.secondaryText
            }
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
