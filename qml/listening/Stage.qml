import QtQuick
import Latchkey
import Latchkey.Models

// The video with its captions, or else the chapter's picture or the cover.
Item {
    id: root

    required property AppModel app
    readonly property PlayerView player: app.player
    readonly property NowPlayingView playing: app.nowPlaying

    Artwork {
        objectName: "largeCover"
        anchors.centerIn: parent
        visible: !root.player.showsPicture && !chapterPicture.visible
        scale: Math.min(root.width, root.height, 520) / size
        source: root.player.artwork
        title: root.player.feedTitle
        size: 520
    }

    Image {
        id: chapterPicture

        objectName: "chapterPicture"
        anchors.centerIn: parent
        width: Math.min(root.width, 900)
        height: Math.min(root.height, 520)
        visible: !root.player.showsPicture && status === Image.Ready && implicitWidth > 1
        source: root.playing.chapterPicture
        sourceSize.width: 900
        fillMode: Image.PreserveAspectFit
        Accessible.role: Accessible.Graphic
        Accessible.name: root.player.chapters.currentText || qsTr("Picture")
    }

    Rectangle {
        anchors.centerIn: parent
        width: root.width
        height: root.playing.fullScreen ? root.height : Math.min(root.height, Math.round(root.width * 3 / 4))
        visible: root.player.showsPicture
        color: "black"

        VideoSurface {
            objectName: "video"
            anchors.fill: parent
            player: root.player
            Accessible.role: Accessible.Animation
            Accessible.name: root.player.title
        }

        MouseArea {
            anchors.fill: parent
            onClicked: root.player.playOrPause()
            // Its first click has paused.
            onDoubleClicked: {
                root.player.playOrPause();
                root.playing.fullScreen = !root.playing.fullScreen;
            }
        }

        Rectangle {
            anchors.horizontalCenter: parent.horizontalCenter
            anchors.bottom: parent.bottom
            anchors.bottomMargin: root.playing.fullScreen ? 110 : Theme.margin
            width: caption.contentWidth + Theme.margin
            height: caption.height + Theme.gap
            visible: caption.text !== "" && root.app.settings.values["player/captions"] === 1
            radius: Theme.tight
            color: "#cc000000"

            Words {
                id: caption

                objectName: "caption"
                anchors.centerIn: parent
                width: 0.85 * root.width
                text: root.playing.caption
                color: "white"
                font.pixelSize: Math.max(Theme.readingSize, root.width / 44)
                wrapMode: Text.Wrap
                horizontalAlignment: Text.AlignHCenter
            }
        }
    }
}
