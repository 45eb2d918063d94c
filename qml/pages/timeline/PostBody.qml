pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey

ColumnLayout {
    id: root

    required property PostFacts post
    readonly property bool hidesPictures: post.sensitive && !post.unfolded && post.pictures.length > 0

    spacing: Theme.gap

    Heading {
        text: root.post.title
    }

    Paragraph {
        textFormat: Text.RichText
        text: "<style>a { color: " + Theme.accent + "; text-decoration: none; }</style>" + root.post.html
        visible: root.post.html !== ""
        font.pixelSize: Theme.bodySize + 1
        onLinkActivated: link => root.post.timeline.follow(root.post.postId, link)
    }

    SmallButton {
        visible: root.hidesPictures
        text: qsTr("Show sensitive pictures")
        onClicked: root.post.unfolded = true
    }

    Repeater {
        model: root.hidesPictures || root.post.folded ? 0 : root.post.pictures.length

        ColumnLayout {
            id: picture

            required property int index
            readonly property string address: root.post.pictures[index] ?? ""
            readonly property string description: root.post.descriptions[index] ?? ""

            spacing: 2

            // A fixed height, so that nothing moves when it arrives.
            Image {
                Layout.fillWidth: true
                Layout.preferredHeight: 240
                source: picture.address
                sourceSize.width: Theme.readingWidth
                fillMode: Image.PreserveAspectFit
                horizontalAlignment: Image.AlignLeft
                Accessible.role: Accessible.Graphic
                Accessible.name: picture.description || qsTr("Picture")
            }

            Paragraph {
                text: picture.description
                color: Theme.secondaryText
                font.pixelSize: Theme.smallSize
            }
        }
    }

    SmallButton {
        visible: root.post.sound
        iconName: "play"
        text: qsTr("Play")
        onClicked: root.post.timeline.play(root.post.postId)
    }

    SmallButton {
        visible: root.post.linkedMedia !== ""
        iconName: "external"
        text: qsTr("Open the attachment")
        onClicked: root.post.timeline.follow(root.post.postId, root.post.linkedMedia)
    }

    OnlyIf {
        active: root.post.cardUrl !== ""

        Tile {
            title: root.post.cardTitle
            subtitle: root.post.cardText
            artwork: root.post.cardImage
            onClicked: root.post.timeline.follow(root.post.postId, root.post.cardUrl)
        }
    }
}
