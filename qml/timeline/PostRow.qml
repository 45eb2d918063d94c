pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey

PostFacts {
    id: root

    property bool selected: false
    readonly property real usedWidth: Math.min(width - 2 * Theme.margin, Theme.readingWidth)

    signal clicked

    implicitHeight: column.implicitHeight + 2 * Theme.gap + 6
    onPostIdChanged: unfolded = false
    Accessible.role: Accessible.ListItem
    Accessible.name: spoken
    Accessible.description: byline
    Accessible.selected: selected

    Rectangle {
        anchors.horizontalCenter: parent.horizontalCenter
        width: root.usedWidth + 2 * Theme.gap
        height: root.height - 1
        radius: Theme.radius
        color: root.selected ? Theme.hover : "transparent"
        border.width: root.selected && root.ListView.view.activeFocus ? 1 : 0
        border.color: Theme.accent

        MouseArea {
            anchors.fill: parent
            acceptedButtons: Qt.LeftButton | Qt.RightButton
            onClicked: mouse => mouse.button === Qt.RightButton ? root.menuRequested(null) : root.clicked()
        }
    }

    Artwork {
        id: portrait

        anchors.left: parent.left
        anchors.leftMargin: Math.round((root.width - root.usedWidth) / 2)
        y: 14
        source: root.avatar
        title: root.byline.slice(1)
        size: 44

        MouseArea {
            objectName: "portrait"
            anchors.fill: parent
            enabled: root.canMark
            cursorShape: enabled ? Qt.PointingHandCursor : Qt.ArrowCursor
            onClicked: root.app.browsing.openAuthor(root.postId)
        }
    }

    // Not a layout: nested in one, a paragraph of Qt 6.4 keeps the height that it had before it got its width.
    Column {
        id: column

        anchors.left: portrait.right
        anchors.leftMargin: 12
        y: portrait.y
        width: root.usedWidth - portrait.width - 12
        spacing: 6

        Paragraph {
            width: column.width
            text: root.boostedBy === "" ? "" : qsTr("Boosted by %1").arg(root.boostedBy)
            color: Theme.secondaryText
            font.pixelSize: Theme.smallSize
        }

        RowLayout {
            width: column.width
            spacing: Theme.gap

            Words {
                Layout.maximumWidth: column.width / 2
                clip: true
                // Only a name with an emoji or an escaped sign is worth a document.
                textFormat: /[<&]/.test(root.author) ? Text.RichText : Text.PlainText
                text: root.author
                font.weight: Font.DemiBold
            }

            SmallWords {
                Layout.fillWidth: true
                text: root.byline
            }

            OnlyIf {
                active: root.accessState !== "public"

                AccessBadge {
                    compact: true
                    accessState: root.accessState
                    words: root.accessWords
                }
            }

            OnlyIf {
                active: root.accessState === "identified"

                IconButton {
                    implicitWidth: 20
                    implicitHeight: 20
                    text: qsTr("Disconnect")
                    iconName: "log-out"
                    iconSize: 14
                    onClicked: root.app.logins.askToDisconnect(root.feedId)
                }
            }
        }

        OnlyIf {
            active: root.fold !== ""

            Banner {
                width: column.width
                text: root.fold

                SmallButton {
                    look: ActionButton.Quiet
                    text: root.unfolded ? qsTr("Hide") : qsTr("Show")
                    onClicked: root.unfolded = !root.unfolded
                }
            }
        }

        PostBody {
            width: column.width
            visible: !root.folded
            post: root
        }

        PostPart {
            name: "PostGate"
            wanted: root.gated
            width: column.width
            post: root
        }

        PostActions {
            anchors.left: parent.left
            anchors.leftMargin: -Theme.gap
            post: root
        }
    }

    Rule {
        anchors.left: portrait.left
        y: root.height - 1
        width: root.usedWidth
    }
}
