import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

FocusScope {
    id: root

    required property BookmarksView view
    required property int index
    required property string name
    required property string details
    required property url picture
    required property string time
    required property string note
    required property string passage
    required property bool playable

    height: card.height

    Card {
        id: card

        x: Math.round((root.width - width) / 2)
        width: Math.min(root.width - 2 * Theme.margin, Theme.readingWidth + 60)

        RowLayout {
            spacing: 10

            Artwork {
                source: root.picture
                title: root.details
                size: 40
            }

            ColumnLayout {
                spacing: 1

                Words {
                    Layout.fillWidth: true
                    text: root.name
                    font.weight: Font.DemiBold
                }

                SmallWords {
                    Layout.fillWidth: true
                    text: root.details
                }
            }

            SmallButton {
                enabled: root.playable
                iconName: "play"
                text: root.time
                Accessible.name: qsTr("Play from %1").arg(text)
                onClicked: root.view.play(root.index)
            }

            IconButton {
                objectName: "editNote"
                text: qsTr("Change the note")
                iconName: "pen"
                onClicked: root.view.editNote(root.index)
            }

            IconButton {
                objectName: "removeBookmark"
                text: qsTr("Remove the bookmark")
                iconName: "close"
                onClicked: root.view.remove(root.index)
            }
        }

        Paragraph {
            text: root.note
            font.pixelSize: Theme.readingSize
        }

        Paragraph {
            leftPadding: Theme.mirrored ? 0 : 12
            rightPadding: Theme.mirrored ? 12 : 0
            text: root.passage
            color: Theme.secondaryText

            Rectangle {
                anchors.left: parent.left
                width: 3
                height: parent.height
                color: Theme.accent
            }
        }
    }
}
