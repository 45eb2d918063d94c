import Latchkey
import Latchkey.Models

// For all that are selected, in the words that fit the last of them.
PopupMenu {
    id: root

    required property AppModel app
    readonly property ItemView item: app.item

    MenuEntry {
        text: root.item.read ? qsTr("Mark as unread") : qsTr("Mark as read")
        onTriggered: root.app.actions.toggleRead()
    }
    MenuEntry {
        text: root.item.starred ? qsTr("Remove the star") : qsTr("Star")
        onTriggered: root.app.actions.toggleStarred()
    }
    MenuEntry {
        visible: root.item.playable
        text: root.item.queued ? qsTr("Remove from queue") : qsTr("Add to queue")
        onTriggered: root.app.actions.toggleQueued()
    }
    MenuEntry {
        visible: root.item.playable && !root.item.downloaded
        text: root.item.downloadState === "" || root.item.downloadPaused ? qsTr("Download") : qsTr("Pause download")
        onTriggered: root.app.actions.toggleDownload()
    }
    MenuEntry {
        visible: root.item.downloaded || root.item.downloadState !== ""
        text: qsTr("Remove download")
        onTriggered: root.app.actions.removeDownloads()
    }
    MenuEntry {
        visible: root.item.hasLink && root.app.selection.pickedCount === 1
        text: qsTr("Open in the browser")
        onTriggered: root.item.openPage()
    }
    MenuEntry {
        visible: root.item.hasLink && root.app.selection.pickedCount === 1
        text: qsTr("Copy link")
        onTriggered: root.item.copyLink()
    }
    MenuEntry {
        visible: root.item.hasLink && root.app.selection.pickedCount === 1 && root.app.timeline.hasAccount
        text: qsTr("Share as a post…")
        onTriggered: root.app.composing.share(root.item.itemId)
    }
}
