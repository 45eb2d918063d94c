import QtQuick
import Latchkey
import Latchkey.Models

// For the selected post of a list.
PopupMenu {
    id: root

    required property PostList list
    readonly property AppModel app: list.app
    readonly property PostRow post: list.current

    MenuEntry {
        text: qsTr("Show the conversation")
        onTriggered: root.app.browsing.openConversation(root.post.postId)
    }
    MenuEntry {
        visible: root.post !== null && root.post.canMark
        text: qsTr("Show the profile")
        onTriggered: root.app.browsing.openAuthor(root.post.postId)
    }
    MenuEntry {
        text: qsTr("Open in the browser")
        onTriggered: root.app.postCommands.follow(root.post.postId, "")
    }
    MenuEntry {
        text: qsTr("Copy link")
        onTriggered: root.app.postCommands.copyLink(root.post.postId)
    }
    MenuEntry {
        visible: root.post !== null && root.post.canOpen
        text: qsTr("Open with my membership")
        onTriggered: root.app.postCommands.unlock(root.post.postId)
    }
    MenuEntry {
        visible: root.post !== null && root.post.canCheck
        text: qsTr("Check for membership")
        onTriggered: root.app.postCommands.checkForMembership(root.post.postId)
    }
    MenuEntry {
        visible: root.post !== null && root.post.own && root.post.pollOptions.length === 0
        text: qsTr("Edit…")
        onTriggered: root.app.composing.edit(root.post.postId)
    }
    MenuEntry {
        visible: root.post !== null && root.post.own
        destructive: true
        text: qsTr("Delete…")
        onTriggered: root.app.postCommands.askToDelete(root.post.postId)
    }
}
