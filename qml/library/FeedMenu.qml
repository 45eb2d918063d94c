import Latchkey
import Latchkey.Models

PopupMenu {
    id: root

    required property AppModel app
    readonly property bool isFolder: app.listOptions.isFolder

    MenuEntry {
        visible: root.isFolder
        text: qsTr("Rename the folder…")
        onTriggered: root.app.listOptions.renameFolder()
    }
    MenuEntry {
        visible: root.isFolder
        text: qsTr("Remove the folder")
        onTriggered: root.app.listOptions.removeFolder()
    }
    MenuEntry {
        visible: !root.isFolder
        text: qsTr("About this feed")
        onTriggered: root.app.selection.showOverview()
    }

    MenuEntry {
        visible: !root.isFolder
        text: qsTr("Feed settings…")
        onTriggered: root.app.feedSettings.open(root.app.feed.feedId)
    }

    MenuEntry {
        visible: root.app.feed.hasWebsite
        text: qsTr("Open the website")
        onTriggered: root.app.feed.openWebsite()
    }
    MenuEntry {
        visible: !root.isFolder
        text: qsTr("Copy link")
        onTriggered: root.app.feed.copyLink()
    }
    MenuEntry {
        visible: root.app.feed.canLogInToWebsite
        text: qsTr("Log in to the website…")
        onTriggered: root.app.website.open(root.app.feed.feedId)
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
        visible: root.app.feed.hasPin
        text: qsTr("Stop trusting its certificate")
        onTriggered: root.app.feed.forgetPin()
    }

    MenuEntry {
        objectName: "unsubscribe"
        visible: !root.isFolder
        text: qsTr("Unsubscribe")
        destructive: true
        onTriggered: root.app.feed.unsubscribe()
    }
}
