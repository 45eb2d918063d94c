pragma ComponentBehavior: Bound

import QtQuick
import Latchkey

// Not a layout, in which each text would be set several times.
Column {
    id: root

    required property PostFacts post
    readonly property bool hidesPictures: post.sensitive && !post.unfolded && post.pictures.length > 0

    spacing: Theme.gap

    Heading {
        width: root.width
        text: root.post.title
    }

    Paragraph {
        width: root.width
        textFormat: Text.RichText
        text: "<style>a { color: " + Theme.accent + "; text-decoration: none; }</style>" + root.post.html
        visible: root.post.html !== ""
        font.pixelSize: Theme.bodySize + 1
        onLinkActivated: link => root.post.commands.follow(root.post.postId, link)
    }

    OnlyIf {
        active: root.hidesPictures

        SmallButton {
            anchors.left: root.left
            text: qsTr("Show sensitive pictures")
            onClicked: root.post.unfolded = true
        }
    }

    Repeater {
        model: root.hidesPictures || root.post.folded ? 0 : root.post.pictures.length

        Column {
            id: picture

            required property int index
            readonly property string address: root.post.pictures[index] ?? ""
            readonly property string description: root.post.descriptions[index] ?? ""

            spacing: 2

            // A fixed height, so that nothing moves when it arrives.
            Image {
                id: image

                objectName: "postPicture"
                width: root.width
                height: 240
                source: picture.address
                sourceSize.width: Theme.readingWidth
                fillMode: Image.PreserveAspectFit
                horizontalAlignment: Image.AlignLeft
                Accessible.role: Accessible.Graphic
                Accessible.name: picture.description || qsTr("Picture")

                MouseArea {
                    anchors.left: parent.left
                    width: image.paintedWidth > 1 ? image.paintedWidth : image.width
                    height: image.height
                    cursorShape: Qt.PointingHandCursor
                    onClicked: root.post.app.gallery.open(root.post.postId, picture.index)
                }
            }

            Paragraph {
                width: root.width
                text: picture.description
                color: Theme.secondaryText
                font.pixelSize: Theme.smallSize
            }
        }
    }

    PostPart {
        name: "PostPoll"
        wanted: root.post.pollOptions.length > 0
        width: root.width
        post: root.post
    }

    PostPart {
        name: "PostQuote"
        wanted: root.post.quoteAuthor !== ""
        width: root.width
        post: root.post
    }

    OnlyIf {
        active: root.post.sound

        SmallButton {
            anchors.left: root.left
            iconName: "play"
            text: qsTr("Play")
            onClicked: root.post.commands.play(root.post.postId)
        }
    }

    OnlyIf {
        active: root.post.linkedMedia !== ""

        SmallButton {
            anchors.left: root.left
            iconName: "external"
            text: qsTr("Open the attachment")
            onClicked: root.post.commands.follow(root.post.postId, root.post.linkedMedia)
        }
    }

    PostPart {
        name: "PostItem"
        wanted: root.post.itemId !== 0
        width: root.width
        post: root.post
    }

    OnlyIf {
        active: root.post.cardUrl !== "" && root.post.itemId === 0

        Tile {
            width: root.width
            title: root.post.cardTitle
            subtitle: root.post.cardText
            artwork: root.post.cardImage
            onClicked: root.post.commands.follow(root.post.postId, root.post.cardUrl)
        }
    }
}
