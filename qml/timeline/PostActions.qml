import QtQuick
import Latchkey
import Latchkey.Models

Row {
    id: root

    required property PostFacts post

    spacing: Theme.gap

    IconButton {
        objectName: "reply"
        visible: root.post.canMark
        text: qsTr("Reply")
        iconName: "reply"
        onClicked: root.post.app.composing.reply(root.post.postId)
    }

    IconButton {
        objectName: "boost"
        visible: root.post.canBoost
        text: root.post.boosted ? qsTr("Undo the boost") : qsTr("Boost")
        iconName: root.post.boosted ? "check" : "boost"
        iconColor: root.post.boosted ? Theme.accent : Theme.secondaryText
        onClicked: root.post.commands.setMark(root.post.postId, PostCommands.Boost, !root.post.boosted)
    }

    IconButton {
        objectName: "favourite"
        visible: root.post.canMark
        text: root.post.favourited ? qsTr("Undo the favourite") : qsTr("Favourite")
        iconName: root.post.favourited ? "star-filled" : "star"
        iconColor: root.post.favourited ? Theme.accent : Theme.secondaryText
        onClicked: root.post.commands.setMark(root.post.postId, PostCommands.Favourite, !root.post.favourited)
    }

    IconButton {
        objectName: "bookmark"
        visible: root.post.canMark
        text: root.post.bookmarked ? qsTr("Remove the bookmark") : qsTr("Bookmark")
        iconName: root.post.bookmarked ? "bookmark-filled" : "bookmark"
        iconColor: root.post.bookmarked ? Theme.accent : Theme.secondaryText
        onClicked: root.post.commands.setMark(root.post.postId, PostCommands.Bookmark, !root.post.bookmarked)
    }

    IconButton {
        id: more

        objectName: "postMenu"
        text: qsTr("More")
        iconName: "more"
        onClicked: root.post.menuRequested(more)
    }

    SmallWords {
        height: more.height
        text: root.post.replies > 0 ? qsTr("%Ln reply(s)", "", root.post.replies) : ""
    }
}
