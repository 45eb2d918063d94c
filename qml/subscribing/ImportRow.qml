import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

ColumnLayout {
    id: root

    required property ImportFlow flow
    required property int index
    required property string title
    required property string message
    required property string status
    required property bool open
    required property bool wanted
    required property bool collides
    required property bool asksDevice
    required property bool keepsKey
    required property bool rotates

    spacing: Theme.tight

    Tick {
        Layout.fillWidth: true
        visible: root.open
        text: root.title
        explanation: root.collides ? qsTr("You already have a login for this. Tick to replace it.") : ""
        checked: root.wanted
        onToggled: root.flow.setWanted(root.index, checked)
    }

    RowLayout {
        visible: !root.open

        Words {
            Layout.fillWidth: true
            text: root.title
        }

        SmallWords {
            text: root.status
            font.weight: Font.DemiBold
        }
    }

    Paragraph {
        text: root.message
        color: Theme.caution
        font.pixelSize: Theme.smallSize
    }

    Choice {
        objectName: "keepKey"
        visible: root.asksDevice
        text: qsTr("Keep the key")
        explanation: qsTr("Choose this if the old machine is being retired. This one takes over its key and its place.")
        checked: root.keepsKey
        onClicked: root.flow.setRotates(root.index, false)
    }

    Choice {
        objectName: "rotateKey"
        visible: root.asksDevice
        text: qsTr("Rotate to a new key")
        explanation: qsTr("This machine gets a key of its own. The old machine loses its place, and counts as another device if it logs in again.")
        checked: root.rotates
        onClicked: root.flow.setRotates(root.index, true)
    }
}
