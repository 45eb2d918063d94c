pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

PopupMenu {
    id: root

    required property OutputView output
    required property PlayerView player

    onAboutToShow: output.look()

    Item {
        implicitHeight: Theme.controlHeight

        Track {
            LayoutMirroring.enabled: false
            anchors.fill: parent
            anchors.leftMargin: Theme.gap
            anchors.rightMargin: Theme.gap
            value: root.player.volume
            Accessible.name: qsTr("Volume")
            onMoved: root.player.volume = value
        }
    }

    Instantiator {
        model: root.output.outputs
        onObjectAdded: (index, object) => root.insertItem(index, object as Item)
        onObjectRemoved: (index, object) => root.takeItem(index)

        MenuEntry {
            required property string name
            required property string words
            required property bool inUse

            text: words
            chosen: inUse
            onTriggered: root.output.choose(name)
        }
    }
}
