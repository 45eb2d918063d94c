import QtQuick
import Latchkey
import Latchkey.Models

WidePage {
    id: root

    objectName: "settings"
    title: qsTr("Settings")

    Card {
        Heading {
            text: qsTr("Appearance")
        }

        Picker {
            text: qsTr("Colours")
            options: [qsTr("Follow the system"), qsTr("Light"), qsTr("Dark")]
            values: [Appearance.System, Appearance.Light, Appearance.Dark]
            value: root.app.appearance.choice
            onPicked: chosen => root.app.appearance.choice = chosen
        }
    }

    SyncSettings {
        sync: root.app.sync
    }
}
