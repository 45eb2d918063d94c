import QtQuick
import Latchkey
import Latchkey.Models

// They show while the pointer moves, or nothing plays.
Item {
    id: root

    required property AppModel app
    readonly property bool shown: stillness.running || !app.player.playing || panelHover.hovered || panel.activeFocus

    HoverHandler {
        readonly property point place: point.position

        cursorShape: root.shown ? Qt.ArrowCursor : Qt.BlankCursor
        onPlaceChanged: stillness.restart()
    }

    Timer {
        id: stillness

        interval: 2500
        running: true
    }

    FocusScope {
        id: panel

        anchors.bottom: parent.bottom
        width: root.width
        height: bar.height
        // Not hidden, so that Tab brings them back.
        opacity: root.shown ? 1 : 0

        HoverHandler {
            id: panelHover
        }

        Rectangle {
            anchors.fill: parent
            color: Theme.sidebar
        }

        PlayerBar {
            id: bar

            anchors.left: parent.left
            anchors.right: buttons.left
            app: root.app
        }

        StageButtons {
            id: buttons

            anchors.right: parent.right
            anchors.rightMargin: Theme.margin
            anchors.verticalCenter: parent.verticalCenter
            app: root.app
        }
    }
}
