import QtQuick
import QtQuick.Layouts
import Latchkey

PostFacts {
    id: root

    implicitHeight: row.implicitHeight + 2 * Theme.gap + 6
    onPostIdChanged: unfolded = false
    Accessible.role: Accessible.ListItem
    Accessible.name: byline

    RowLayout {
        id: row

        x: Math.round((root.width - width) / 2)
        y: 14
        width: Math.min(root.width - 2 * Theme.margin, Theme.readingWidth)
        spacing: 12

        Artwork {
            Layout.alignment: Qt.AlignTop
            source: root.avatar
            title: root.byline.slice(1)
            size: 44
        }

        ColumnLayout {
            spacing: 6

            Paragraph {
                text: root.boostedBy === "" ? "" : qsTr("Boosted by %1").arg(root.boostedBy)
                color: Theme.secondaryText
                font.pixelSize: Theme.smallSize
            }

            RowLayout {
                spacing: Theme.gap

                Words {
                    Layout.maximumWidth: row.width / 2
                    clip: true
                    textFormat: Text.RichText
                    text: root.author
                    font.weight: Font.DemiBold
                }

                SmallWords {
                    Layout.fillWidth: true
                    text: root.byline
                }

                AccessBadge {
                    visible: root.accessState !== "public"
                    compact: true
                    accessState: root.accessState
                    words: root.accessWords
                }

                IconButton {
                    visible: root.accessState === "identified"
                    implicitWidth: 20
                    implicitHeight: 20
                    text: qsTr("Disconnect")
                    iconName: "log-out"
                    iconSize: 14
                    onClicked: root.app.logins.askToDisconnect(root.feedId)
                }
            }

            Banner {
                text: root.fold

                SmallButton {
                    look: ActionButton.Quiet
                    text: root.unfolded ? qsTr("Hide") : qsTr("Show")
                    onClicked: root.unfolded = !root.unfolded
                }
            }

            PostBody {
                visible: !root.folded
                post: root
            }

            PostGate {
                visible: root.gated
                post: root
            }

            PostActions {
                post: root
            }
        }
    }

    Rule {
        x: row.x
        y: root.height - 1
        width: row.width
    }
}
