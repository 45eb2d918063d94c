import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

// Below the list while several items are selected.
Card {
    id: root

    required property AppModel app
    readonly property ItemActions actions: app.actions

    objectName: "bulk"
    padding: 12
    radius: 0

    RowLayout {
        Paragraph {
            text: qsTr("%Ln item(s) selected", "", root.app.selection.pickedCount)
            font.weight: Font.DemiBold
        }
        IconButton {
            text: qsTr("Cancel")
            iconName: "close"
            onClicked: root.app.items.select(root.app.items.currentRow)
        }
    }
    ButtonFlow {
        SmallButton {
            text: root.app.item.read ? qsTr("Mark as unread") : qsTr("Mark as read")
            onClicked: root.actions.toggleRead()
        }
        SmallButton {
            text: root.app.item.starred ? qsTr("Remove the star") : qsTr("Star")
            onClicked: root.actions.toggleStarred()
        }
        SmallButton {
            text: root.app.item.queued ? qsTr("Remove from queue") : qsTr("Add to queue")
            onClicked: root.actions.toggleQueued()
        }
        SmallButton {
            text: qsTr("Download")
            onClicked: root.actions.download()
        }
        SmallButton {
            text: qsTr("Remove download")
            onClicked: root.actions.removeDownloads()
        }
    }
}
