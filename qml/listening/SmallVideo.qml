import QtQuick
import Latchkey
import Latchkey.Models

// The picture goes on in a corner while the user is elsewhere.
Rectangle {
    id: root

    required property AppModel app

    implicitWidth: Window.width < Theme.threePaneWidth ? 192 : 288
    implicitHeight: implicitWidth * 9 / 16
    color: "black"
    border.color: Theme.outline

    VideoSurface {
        objectName: "smallVideo"
        anchors.fill: parent
        anchors.margins: 1
        player: root.app.player
    }

    MouseArea {
        anchors.fill: parent
        cursorShape: Qt.PointingHandCursor
        onClicked: root.app.nowPlaying.shown = true
    }

    Rectangle {
        anchors.fill: buttons
        radius: Theme.radius
        color: "#99000000"
    }

    component CornerButton: IconButton {
        implicitWidth: 26
        implicitHeight: 26
        iconColor: Theme.backdropText
        iconSize: 16
    }

    Row {
        id: buttons

        anchors.right: parent.right
        anchors.top: parent.top
        anchors.margins: Theme.tight

        CornerButton {
            text: qsTr("Sound only")
            iconName: "headphones"
            onClicked: root.app.player.showsPicture = false
        }

        // Until Now playing has been opened again.
        CornerButton {
            objectName: "closeSmallVideo"
            text: qsTr("Close")
            iconName: "close"
            onClicked: root.visible = false
        }
    }
}
