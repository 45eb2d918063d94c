import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

ColumnLayout {
    id: root

    required property ItemView item
    required property PlayerView player
    required property QueueActions queue
    required property ItemActions actions
    readonly property bool playing: player.playing && player.itemId === item.itemId
    readonly property bool narrow: width < 420

    spacing: Theme.margin

    RowLayout {
        spacing: 20

        Artwork {
            Layout.alignment: Qt.AlignTop
            visible: root.item.playable && !root.narrow
            source: root.item.playable ? root.item.artwork : ""
            title: root.item.feedTitle
            size: 112
        }
        ColumnLayout {
            spacing: Theme.tight

            Paragraph {
                text: root.item.feedTitle
                color: Theme.accent
                font.weight: Font.DemiBold
            }
            Paragraph {
                objectName: "itemTitle"
                text: root.item.title
                font.pixelSize: root.narrow ? Theme.headingSize + 2 : Theme.titleSize
                font.weight: Font.Bold
                lineHeight: 1
                Accessible.role: Accessible.Heading
            }
            Paragraph {
                text: root.item.details
                color: Theme.secondaryText
            }
        }
    }

    Flow {
        Layout.fillWidth: true
        visible: root.item.playable
        spacing: Theme.gap

        ActionButton {
            objectName: "playItem"
            look: ActionButton.Primary
            iconName: root.playing ? "pause" : "play"
            text: root.playing ? qsTr("Pause") : root.item.started ? qsTr("Resume") : qsTr("Play")
            onClicked: root.player.toggle(root.item.itemId)
        }
        ActionButton {
            iconName: root.item.queued ? "check" : "queue"
            text: root.item.queued ? qsTr("Remove from queue") : qsTr("Add to queue")
            onClicked: root.actions.toggleQueued()
        }

        ActionButton {
            visible: root.player.itemId !== root.item.itemId
            iconName: "next"
            text: qsTr("Play next")
            onClicked: root.queue.playNext(root.item.itemId)
        }

        ActionButton {
            objectName: "download"
            visible: !root.item.downloaded
            iconName: root.item.downloadState === "" || root.item.downloadPaused ? "download" : "pause"
            text: root.item.downloadPaused ? qsTr("Resume download") : root.item.downloadState || qsTr("Download")
            onClicked: root.actions.toggleDownload()
        }
        ActionButton {
            objectName: "cancelDownload"
            visible: root.item.downloadState !== ""
            iconName: "close"
            text: qsTr("Cancel download")
            onClicked: root.actions.removeDownloads()
        }
        ActionButton {
            objectName: "removeDownload"
            visible: root.item.downloaded
            iconName: "check"
            text: qsTr("Remove download")
            onClicked: root.actions.removeDownloads()
        }
    }
    Banner {
        text: root.item.downloadProblem
    }
}
