import QtQuick
import Latchkey
import Latchkey.Models

ActionButton {
    id: root

    required property PlayerView player
    required property SettingsView settings

    objectName: "speed"
    compact: true
    text: player.speedText(player.speed)
    Accessible.name: qsTr("Speed: %1").arg(text)
    onClicked: menu.openAt(root, true)

    LazyMenu {
        id: menu

        name: "listening/SpeedMenu"
        initialProperties: ({player: root.player, settings: root.settings})
    }
}
