import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Card {
    id: root

    required property AppModel app
    required property int feedId
    required property string title
    required property url artwork
    required property string accessState
    required property string accessWords
    required property string label
    required property string notice
    // Names and values in turn.
    required property list<string> facts
    required property bool canManage
    required property bool canReview
    required property bool canRotate
    required property bool canReconnect
    required property bool sharesActor

    RowLayout {
        spacing: 12

        Artwork {
            source: root.artwork
            title: root.title
            size: 52
        }

        ColumnLayout {
            spacing: Theme.tight

            Heading {
                text: root.title
            }

            RowLayout {
                spacing: Theme.gap

                AccessBadge {
                    accessState: root.accessState
                    words: root.accessWords
                }

                Words {
                    Layout.fillWidth: true
                    text: root.label
                }
            }
        }
    }

    Banner {
        text: root.notice
    }

    GridLayout {
        columns: 2
        columnSpacing: Theme.margin
        rowSpacing: Theme.tight

        Repeater {
            model: root.facts

            Paragraph {
                required property int index
                required property string modelData

                Layout.fillWidth: index % 2 === 1
                Layout.alignment: Qt.AlignTop
                text: modelData
                color: index % 2 === 0 ? Theme.secondaryText : Theme.text
            }
        }
    }

    ButtonFlow {
        SmallButton {
            visible: root.canReconnect
            look: ActionButton.Primary
            text: qsTr("Reconnect")
            onClicked: root.app.logins.logIn(root.feedId)
        }

        SmallButton {
            text: qsTr("Open the feed")
            onClicked: root.app.memberships.showFeed(root.feedId)
        }

        SmallButton {
            visible: root.canManage
            text: qsTr("Manage")
            onClicked: root.app.logins.manage(root.feedId)
        }

        SmallButton {
            visible: root.canReview
            text: qsTr("Review devices")
            onClicked: root.app.logins.reviewDevices(root.feedId)
        }

        SmallButton {
            visible: root.canRotate
            text: qsTr("Rotate key")
            onClicked: root.app.logins.askToRotateKey(root.feedId)
        }

        SmallButton {
            visible: root.sharesActor
            text: qsTr("Stop telling my account")
            onClicked: root.app.postCommands.setSharesActor(root.feedId, false)
        }

        SmallButton {
            text: qsTr("Disconnect")
            onClicked: root.app.logins.askToDisconnect(root.feedId)
        }
    }
}
