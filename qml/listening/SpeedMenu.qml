pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

PopupMenu {
    id: root

    required property PlayerView player
    required property SettingsView settings

    component Switch: MenuEntry {
        required property SettingsView owner
        required property string name

        chosen: owner.values[name] !== 0
        onTriggered: owner.set(name, chosen ? 0 : 1)
    }

    MenuEntry {
        text: qsTr("For this show only")
        chosen: root.player.ownSpeed
        onTriggered: root.player.ownSpeed = !chosen
    }
    MenuRule {}
    Repeater {
        model: [0.5, 0.75, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3]

        MenuEntry {
            required property real modelData

            text: root.player.speedText(modelData)
            chosen: root.player.speed === modelData
            onTriggered: root.player.speed = modelData
        }
    }
    MenuRule {}
    Switch {
        owner: root.settings
        name: "player/skip-silence"
        text: qsTr("Skip silence")
    }
    Switch {
        owner: root.settings
        name: "player/level-volume"
        text: qsTr("Level the volume")
    }
}
