import QtQuick
import QtQuick.Layouts
import Latchkey

// The episode or article of the library that a post links.
ColumnLayout {
    id: root

    required property PostFacts post
    readonly property bool playing: post.app.player.playing && post.app.player.itemId === post.itemId

    objectName: "linkedItem"
    spacing: 6

    Tile {
        title: root.post.itemTitle
        subtitle: root.post.itemFeed
        artwork: root.post.itemArtwork
        onClicked: root.post.commands.read(root.post.itemId)
    }

    ButtonFlow {
        SmallButton {
            visible: root.post.itemPlayable
            iconName: root.playing ? "pause" : "play"
            text: root.playing ? qsTr("Pause") : qsTr("Play")
            onClicked: root.post.app.player.toggle(root.post.itemId)
        }

        SmallButton {
            visible: root.post.itemPlayable
            iconName: root.post.itemQueued ? "check" : "queue"
            text: root.post.itemQueued ? qsTr("Remove from queue") : qsTr("Add to queue")
            onClicked: root.post.commands.setQueued(root.post.itemId, !root.post.itemQueued)
        }

        SmallButton {
            iconName: "page"
            text: qsTr("Read here")
            onClicked: root.post.commands.read(root.post.itemId)
        }
    }
}
