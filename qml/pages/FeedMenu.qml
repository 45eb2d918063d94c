import Latchkey
import Latchkey.Models

PopupMenu {
    id: root

    required property AppModel app

    MenuEntry {
        visible: root.app.feed.hasWebsite
        text: qsTr("Open the website")
        onTriggered: root.app.feed.openWebsite()
    }
    MenuEntry {
        visible: root.app.feed.hasCompatibleShows
        text: qsTr("Connect other shows…")
        onTriggered: root.app.adopt.offer(root.app.feed.feedId)
    }
    MenuEntry {
        visible: root.app.feed.hasTerms
        text: qsTr("Plans, gifts and licence…")
        onTriggered: root.app.checkout.open(root.app.feed.feedId)
    }

    MenuEntry {
        objectName: "unsubscribe"
        text: qsTr("Unsubscribe")
        destructive: true
        onTriggered: root.app.feed.unsubscribe()
    }
}
