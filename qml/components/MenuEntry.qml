import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Latchkey

MenuItem {
    id: root

    property bool chosen: false
    property bool destructive: false

    height: visible ? Theme.controlHeight : 0
    enabled: visible
    Accessible.role: Accessible.MenuItem
    Accessible.name: text
    Accessible.checked: chosen
    implicitWidth: implicitContentWidth + leftPadding + rightPadding
    horizontalPadding: 10
    verticalPadding: 0

    contentItem: RowLayout {
        Words {
            Layout.fillWidth: true
            text: root.text
            color: root.destructive ? Theme.danger : Theme.text
        }
        Icon {
            visible: root.chosen
            name: "check"
            color: Theme.accent
            size: 16
        }
    }
    background: Rectangle {
        radius: Theme.radius - 2
        color: root.highlighted ? Theme.pressed : "transparent"
    }
}
