import QtQuick
import QtQuick.Controls.Basic
import Latchkey

ToolTip {
    id: root

    delay: 700
    contentItem: SmallWords {
        text: root.text
        color: Theme.surface
    }
    background: Rectangle {
        radius: Theme.tight
        color: Theme.text
    }
}
