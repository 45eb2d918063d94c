import QtQuick
import Latchkey

// The name of what is being dragged.
Rectangle {
    id: root

    property alias text: words.text

    x: 3 * Theme.margin
    width: Math.min(words.implicitWidth, parent.width - x - Theme.gap)
    height: words.height
    radius: Theme.radius
    color: Theme.raised
    border.color: Theme.accent

    Words {
        id: words

        width: root.width
        padding: 6
    }
}
