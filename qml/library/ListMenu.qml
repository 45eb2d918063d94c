pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

// Narrows and orders the list.
PopupMenu {
    id: root

    required property ListOptions options

    MenuEntry {
        text: qsTr("Oldest first")
        chosen: root.options.oldestFirst
        onTriggered: root.options.oldestFirst = !chosen
    }
    MenuRule {}
    Repeater {
        model: root.options.onlyNames

        MenuEntry {
            required property int index
            required property string modelData

            text: modelData
            chosen: root.options.only === index
            onTriggered: root.options.only = index
        }
    }
    MenuRule {
        visible: seasons.count > 0
    }
    Repeater {
        id: seasons

        model: root.options.seasons

        MenuEntry {
            required property int modelData

            text: qsTr("Season %1").arg(modelData)
            chosen: root.options.season === modelData
            onTriggered: root.options.season = chosen ? 0 : modelData
        }
    }
}
