pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey

// A named choice among a few numbers, each shown by the option at its index. Its owner keeps the value.
Item {
    id: root

    property string text
    property list<string> options
    property list<real> values
    property real value
    readonly property string shown: options[Array.from(values).indexOf(value)] ?? String(value)

    signal picked(real chosen)

    Layout.fillWidth: true
    implicitHeight: Math.max(label.implicitHeight, button.height)

    Paragraph {
        id: label

        anchors.left: parent.left
        anchors.right: button.left
        anchors.rightMargin: Theme.margin
        anchors.verticalCenter: parent.verticalCenter
        text: root.text
    }
    SmallButton {
        id: button

        anchors.right: parent.right
        anchors.verticalCenter: parent.verticalCenter
        objectName: "pick " + root.text
        text: root.shown
        iconName: "down"
        Accessible.role: Accessible.ComboBox
        Accessible.name: root.text
        Accessible.description: text
        onClicked: menu.open()

        PopupMenu {
            id: menu

            x: parent.width - width
            y: parent.height

            Repeater {
                model: root.options

                MenuEntry {
                    required property int index
                    required property string modelData

                    text: modelData
                    chosen: root.values[index] === root.value
                    onTriggered: root.picked(root.values[index])
                }
            }
        }
    }
}
