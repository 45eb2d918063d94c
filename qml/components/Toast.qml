import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Rectangle {
    id: root

    required property Messages messages
    readonly property string text: messages.text

    objectName: "toast"
    visible: messages.text !== ""
    implicitWidth: row.implicitWidth + 20
    implicitHeight: row.implicitHeight + 12
    radius: Theme.radius + 2
    color: Theme.text
    Accessible.role: Accessible.Notification
    Accessible.name: text
    onTextChanged: Announcer.announce(root)

    RowLayout {
        id: row

        x: 14
        y: 6
        width: parent.width - 20
        spacing: Theme.gap

        Icon {
            visible: root.messages.isError
            name: "warning"
            color: Theme.surface
        }
        Paragraph {
            text: root.messages.text
            color: Theme.surface
        }
        ActionButton {
            objectName: "undo"
            visible: root.messages.canUndo
            look: ActionButton.Quiet
            ink: Theme.selection
            text: qsTr("Undo")
            onClicked: root.messages.undo()
        }
        IconButton {
            text: qsTr("Dismiss")
            iconName: "close"
            iconColor: Theme.surface
            iconSize: 14
            onClicked: root.messages.dismiss()
        }
    }
}
