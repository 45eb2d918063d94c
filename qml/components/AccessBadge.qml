import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

// Each state has its own shape, icon and words: identified is a filled pill, disconnected an outlined one, and a
// login in trouble a square tag.
Rectangle {
    id: root

    required property string accessState
    required property string words
    property bool compact: false
    readonly property bool identified: accessState === "identified"
    readonly property bool disconnected: accessState === "disconnected"
    readonly property color ink: identified ? Theme.good : disconnected ? Theme.secondaryText : Theme.caution

    implicitWidth: row.implicitWidth + (compact ? 12 : 18)
    implicitHeight: row.implicitHeight + (compact ? 2 : 8)
    radius: identified || disconnected ? height / 2 : 3
    color: identified ? Theme.goodSurface : disconnected ? "transparent" : Theme.cautionSurface
    border.width: disconnected ? 1 : 0
    border.color: Theme.outline
    Accessible.role: compact ? Accessible.StaticText : Accessible.Notification
    Accessible.name: words
    onWordsChanged: {
        if (!compact)
            Announcer.announce(root);
    }

    RowLayout {
        id: row

        anchors.centerIn: parent
        spacing: root.compact ? 3 : 5

        Icon {
            name: root.identified ? "key" : root.disconnected ? "unplugged" : root.accessState === "keychain-locked" ? "lock" : "warning"
            color: root.ink
            size: root.compact ? 12 : 14
        }
        Words {
            text: root.words
            color: root.ink
            font.pixelSize: root.compact ? Theme.smallSize - 1 : Theme.smallSize
            font.weight: Font.DemiBold
        }
    }
}
