import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

// The badge, the publisher's label, and what can be done about the login.
Rectangle {
    id: root

    required property AppModel app
    readonly property FeedView feed: app.feed

    implicitHeight: content.implicitHeight + 20
    radius: Theme.radius + 2
    color: Theme.sunken

    ColumnLayout {
        id: content

        x: 10
        y: 10
        width: parent.width - 20
        spacing: Theme.gap

        RowLayout {
            spacing: Theme.gap

            AccessBadge {
                objectName: "badge"
                accessState: root.feed.accessState
                words: root.feed.accessWords
            }
            AccessLabel {
                objectName: "accessLabel"
                text: root.feed.label
                image: root.feed.labelImage
            }
        }

        Flow {
            Layout.fillWidth: true
            spacing: 6

            ActionButton {
                objectName: "connect"
                visible: root.feed.canConnect
                look: ActionButton.Primary
                compact: true
                text: root.feed.loggedIn ? qsTr("Reconnect") : qsTr("Connect")
                onClicked: root.app.logins.logIn(root.feed.feedId)
            }
            SmallButton {
                objectName: "join"
                visible: root.feed.canJoin
                text: qsTr("Join")
                onClicked: root.app.checkout.open(root.feed.feedId)
            }

            ActionButton {
                objectName: "quickConnect"
                width: Math.min(implicitWidth, content.width)
                visible: root.feed.quickConnectSource !== ""
                compact: true
                text: qsTr("Use my %1 login").arg(root.feed.quickConnectSource)
                onClicked: root.app.logins.quickConnect(root.feed.feedId)
            }
            ActionButton {
                objectName: "manage"
                visible: root.feed.canManage
                compact: true
                text: qsTr("Manage")
                onClicked: root.app.logins.manage(root.feed.feedId)
            }
            ActionButton {
                objectName: "disconnect"
                visible: root.feed.loggedIn
                compact: true
                text: qsTr("Disconnect")
                onClicked: root.app.logins.askToDisconnect(root.feed.feedId)
            }
        }
    }
}
