import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Item {
    id: root

    required property ProfileView profile

    objectName: "profile"
    visible: profile.shown
    implicitHeight: profile.shown ? column.height + Theme.margin + Theme.gap : 0

    Column {
        id: column

        anchors.horizontalCenter: parent.horizontalCenter
        y: Theme.gap
        width: Math.min(root.width - 2 * Theme.margin, Theme.readingWidth)
        spacing: 12

        RowLayout {
            width: column.width
            spacing: Theme.margin

            Artwork {
                source: root.profile.avatar
                title: root.profile.name
                size: 72
            }

            ColumnLayout {
                spacing: 2

                Words {
                    Layout.fillWidth: true
                    text: root.profile.name
                    font.pixelSize: Theme.headingSize
                    font.weight: Font.Bold
                }

                Remark {
                    text: root.profile.details
                }
            }
        }

        Paragraph {
            width: column.width
            text: root.profile.note
        }

        Flow {
            width: column.width
            visible: root.profile.hasTies
            spacing: Theme.gap

            ActionButton {
                visible: !root.profile.blocked
                look: root.profile.followed || root.profile.requested ? ActionButton.Plain : ActionButton.Primary
                text: root.profile.followed ? qsTr("Unfollow") : root.profile.requested ? qsTr("Withdraw the request") : qsTr("Follow")
                onClicked: root.profile.toggleFollow()
            }

            ActionButton {
                visible: root.profile.canMute
                text: root.profile.muted ? qsTr("Unmute") : qsTr("Mute")
                onClicked: root.profile.toggleMute()
            }

            ActionButton {
                text: root.profile.blocked ? qsTr("Unblock") : qsTr("Block…")
                onClicked: root.profile.toggleBlock()
            }
        }

        Rule {
            width: column.width
        }
    }
}
