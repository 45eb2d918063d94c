import QtQuick
import QtQuick.Layouts
import Latchkey

ColumnLayout {
    id: root

    required property PostFacts post

    spacing: 6

    Banner {
        text: root.post.notice

        SmallButton {
            visible: root.post.reviewable
            look: ActionButton.Quiet
            text: qsTr("Review devices")
            onClicked: root.post.app.logins.reviewDevices(root.post.feedId)
        }
    }

    RowLayout {
        Icon {
            name: root.post.unlocked ? "key" : "lock"
            color: root.post.unlocked ? Theme.good : Theme.secondaryText
            size: 14
        }

        SmallWords {
            Layout.fillWidth: true
            text: root.post.unlocked ? qsTr("Opened with your membership") : qsTr("A preview of a post for members")
        }
    }

    ButtonFlow {
        visible: !root.post.unlocked

        SmallButton {
            visible: root.post.accessState === "disconnected" || root.post.accessState === "expired"
            look: ActionButton.Primary
            text: qsTr("Log in")
            onClicked: root.post.app.logins.logIn(root.post.feedId)
        }

        SmallButton {
            visible: root.post.canJoin
            text: qsTr("Subscribe")
            onClicked: root.post.app.checkout.open(root.post.feedId)
        }

        SmallButton {
            visible: root.post.canShareActor
            text: qsTr("Try with my account…")
            onClicked: root.post.commands.setSharesActor(root.post.feedId, true)
        }
    }
}
