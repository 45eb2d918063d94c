import Latchkey
import Latchkey.Models

PopupMenu {
    id: root

    required property Appearance appearance

    MenuEntry {
        text: qsTr("Follow the system")
        chosen: root.appearance.choice === Appearance.System
        onTriggered: root.appearance.choice = Appearance.System
    }
    MenuEntry {
        text: qsTr("Light")
        chosen: root.appearance.choice === Appearance.Light
        onTriggered: root.appearance.choice = Appearance.Light
    }
    MenuEntry {
        text: qsTr("Dark")
        chosen: root.appearance.choice === Appearance.Dark
        onTriggered: root.appearance.choice = Appearance.Dark
    }
}
