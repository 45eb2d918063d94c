import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

RowLayout {
    id: root

    required property PostFacts post

    spacing: Theme.gap

    IconButton {
        text: qsTr("Reply in the browser")
        iconName: "reply"
        onClicked: root.post.timeline.reply(root.post.postId)
    }

    IconButton {
        objectName: "boost"
        visible: root.post.canMark
        text: root.post.boosted ? qsTr("Undo the boost") : qsTr("Boost")
        iconName: root.post.boosted ? "check" : "boost"
        iconColor: root.post.boosted ? Theme.accent : Theme.secondaryText
        onClicked: root.post.timeline.setMark(root.post.postId, TimelineView.Boost, !root.post.boosted)
    }

    IconButton {
        objectName: "favourite"
        visible: root.post.canMark
        text: root.post.favourited ? qsTr("Undo the favourite") : qsTr("Favourite")
        iconName: root.post.favourited ? "star-filled" : "star"
        iconColor: root.post.favourited ? Theme.accent : Theme.secondaryText
        onClicked: root.post.timeline.setMark(root.post.postId, TimelineView.Favourite, !root.post.favourited)
    }

    IconButton {
        objectName: "bookmark"
        visible: root.post.canMark
        text: root.post.bookmarked ? qsTr("Remove the bookmark") : qsTr("Bookmark")
        iconName: root.post.bookmarked ? "bookmark-filled" : "bookmark"
        iconColor: root.post.bookmarked ? Theme.accent : Theme.secondaryText
        onClicked: root.post.timeline.setMark(root.post.postId, TimelineView.Bookmark, !root.post.bookmarked)
    }

    IconButton {
        text: qsTr("Open in the browser")
        iconName: "external"
        onClicked: root.post.timeline.follow(root.post.postId, "")
    }

    SmallButton {
        visible: root.post.canCheck
        look: ActionButton.Quiet
        text: qsTr("Check for membership")
        onClicked: root.post.timeline.checkForMembership(root.post.postId)
    }
}
