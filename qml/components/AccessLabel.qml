import QtQuick
import QtQuick.Layouts
import Latchkey

// What the publisher says beside the badge.
RowLayout {
    id: root

    required property string text
    required property url image
    property bool compact: false

    spacing: root.compact ? Theme.tight : 6

    Artwork {
        visible: loaded
        source: root.image
        size: root.compact ? 14 : 18
    }
    Words {
        Layout.fillWidth: true
        text: root.text
        color: root.compact ? Theme.secondaryText : Theme.text
        font.pixelSize: root.compact ? Theme.smallSize - 1 : Theme.bodySize
    }
}
