pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

ActionButton {
    id: root

    required property SleepView sleep

    objectName: "sleep"
    compact: true
    look: sleep.remaining === "" ? ActionButton.Quiet : ActionButton.Primary
    iconName: "moon"
    text: sleep.remaining
    Accessible.name: qsTr("Sleep timer")
    Accessible.description: text
    onClicked: menu.open()

    PopupMenu {
        id: menu

        x: root.width - width
        y: -height - Theme.tight

        Repeater {
            model: [5, 15, 30, 45, 60, 90]

            MenuEntry {
                required property int modelData

                text: qsTr("Sleep in %n minute(s)", "", modelData)
                onTriggered: root.sleep.start(modelData)
            }
        }

        MenuEntry {
            text: qsTr("At the end of the episode")
            onTriggered: root.sleep.waitForEnd()
        }

        MenuEntry {
            visible: root.sleep.remaining !== ""
            text: qsTr("Turn the timer off")
            onTriggered: root.sleep.cancel()
        }
    }
}
