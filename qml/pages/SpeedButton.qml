pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

ActionButton {
    id: root

    required property PlayerView player

    objectName: "speed"
    compact: true
    text: player.speedText(player.speed)
    Accessible.name: qsTr("Speed: %1").arg(text)
    onClicked: menu.open()

    PopupMenu {
        id: menu

        y: -height - Theme.tight
        width: 110

        Repeater {
            model: [0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3]

            MenuEntry {
                required property real modelData

                text: root.player.speedText(modelData)
                chosen: root.player.speed === modelData
                onTriggered: root.player.speed = modelData
            }
        }
    }
}
