import QtQuick
import QtQuick.Controls.Basic
import Latchkey
import Latchkey.Models

// A click goes between the whole picture and a closer look.
Modal {
    id: root

    required property ArticleModel flow
    property bool zoomed: false
    readonly property bool loaded: picture.naturalSize.width > 0 && picture.naturalSize.height > 0
    readonly property real fitting: loaded ? Math.min(frame.width / picture.naturalSize.width, frame.height / picture.naturalSize.height, 2) : 1
    readonly property real near: loaded ? Math.max(fitting, Math.min(Math.max(1, 2 * fitting), 4000 / Math.max(picture.naturalSize.width, picture.naturalSize.height))) : 1

    width: parent.width
    height: parent.height
    padding: 0
    onDismissed: flow.closeEnlarged()

    background: Rectangle {
        color: Theme.backdrop
    }

    Scroller {
        id: frame

        anchors.fill: parent
        anchors.topMargin: Theme.barHeight
        anchors.bottomMargin: Theme.gap
        focus: true
        contentWidth: Math.max(width, picture.width)
        contentHeight: Math.max(height, picture.height)
        ScrollBar.horizontal: ThinScrollBar {}
        Keys.onSpacePressed: root.zoomed = !root.zoomed
        Keys.onLeftPressed: contentX = Math.max(0, contentX - 60)
        Keys.onRightPressed: contentX = Math.min(contentWidth - width, contentX + 60)

        MouseArea {
            width: frame.contentWidth
            height: frame.contentHeight
            onClicked: root.dismissed()
        }
        LargePicture {
            id: picture

            objectName: "largePicture"
            x: Math.round((frame.contentWidth - width) / 2)
            y: Math.round((frame.contentHeight - height) / 2)
            width: root.loaded ? Math.round(picture.naturalSize.width * (root.zoomed ? root.near : root.fitting)) : frame.width
            height: root.loaded ? Math.round(width * picture.naturalSize.height / picture.naturalSize.width) : 1
            article: root.flow
            Accessible.role: Accessible.Graphic
            Accessible.name: root.flow.enlargedDescription || qsTr("Picture")

            MouseArea {
                anchors.fill: parent
                cursorShape: Qt.PointingHandCursor
                onClicked: mouse => {
                    const across = mouse.x / width;
                    const down = mouse.y / height;
                    root.zoomed = !root.zoomed;
                    frame.contentX = across * (frame.contentWidth - frame.width);
                    frame.contentY = down * (frame.contentHeight - frame.height);
                }
            }
        }
    }
    Spinner {
        anchors.centerIn: parent
        visible: !root.loaded && !picture.missing
        size: 24
    }
    Words {
        anchors.left: parent.left
        anchors.right: closer.left
        anchors.margins: Theme.margin
        anchors.verticalCenter: closer.verticalCenter
        text: picture.missing ? qsTr("The picture could not be loaded.") : root.flow.enlargedDescription
        color: Theme.backdropText
    }
    IconButton {
        id: closer

        anchors.right: parent.right
        anchors.top: parent.top
        anchors.margins: Theme.gap
        text: qsTr("Close")
        iconName: "close"
        iconColor: Theme.backdropText
        onClicked: root.dismissed()
    }
}
