import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Latchkey

CheckBox {
    id: root

    property string explanation

    Accessible.role: Accessible.CheckBox
    Accessible.name: text
    Accessible.description: explanation
    Accessible.checked: checked
    padding: 0
    spacing: 10
    opacity: enabled ? 1 : 0.6

    indicator: Rectangle {
        implicitWidth: 18
        implicitHeight: 18
        anchors.left: parent.left
        y: root.explanation === "" ? (root.height - height) / 2 : 0
        radius: 5
        color: root.checked ? Theme.accent : Theme.surface
        border.color: root.checked ? Theme.accent : Theme.outline

        Icon {
            anchors.centerIn: parent
            visible: root.checked
            name: "check"
            color: Theme.accentText
            size: 16
        }
        FocusRing {
            anchors.margins: -Theme.tight
            visible: root.visualFocus
        }
    }

    contentItem: ColumnLayout {
        spacing: 2

        Paragraph {
            Layout.leftMargin: 18 + root.spacing
            text: root.text
        }
        Paragraph {
            Layout.leftMargin: 18 + root.spacing
            text: root.explanation
            color: Theme.secondaryText
            font.pixelSize: Theme.smallSize
        }
    }
}
