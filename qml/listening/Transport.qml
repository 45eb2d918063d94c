import QtQuick
import Latchkey
import Latchkey.Models

Row {
    id: root

    required property PlayerView player

    LayoutMirroring.enabled: false
    spacing: 6

    component SkipButton: IconButton {
        id: button

        property int seconds

        anchors.verticalCenter: parent.verticalCenter
        implicitWidth: 36
        implicitHeight: 36
        iconSize: 26
        iconColor: Theme.text

        Words {
            anchors.centerIn: parent
            text: button.seconds
            font.pixelSize: 9
            font.weight: Font.Bold
        }
    }

    SkipButton {
        objectName: "skipBack"
        seconds: root.player.skipBackSeconds
        text: qsTr("Back %n second(s)", "", seconds)
        iconName: "skip-back"
        onClicked: root.player.skipBack()
    }
    IconButton {
        objectName: "playPause"
        implicitWidth: 42
        implicitHeight: 42
        filled: true
        text: root.player.playing ? qsTr("Pause") : qsTr("Play")
        iconName: root.player.waiting ? "" : root.player.playing ? "pause" : "play"
        iconSize: 22
        onClicked: root.player.playOrPause()

        Spinner {
            anchors.centerIn: parent
            visible: root.player.waiting
            color: Theme.accentText
            size: 22
        }
    }
    SkipButton {
        objectName: "skipForward"
        seconds: root.player.skipForwardSeconds
        text: qsTr("Forward %n second(s)", "", seconds)
        iconName: "skip-forward"
        onClicked: root.player.skipForward()
    }

    IconButton {
        anchors.verticalCenter: parent.verticalCenter
        visible: root.player.hasNext
        text: qsTr("Next in the queue")
        iconName: "next"
        iconColor: Theme.text
        onClicked: root.player.playNext()
    }
}
