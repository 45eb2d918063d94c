import QtQuick
import Latchkey

// Its owner says which is checked.
ActionButton {
    id: root

    look: ActionButton.Quiet
    ink: checked ? Theme.text : Theme.secondaryText
    Accessible.role: Accessible.PageTab
    Accessible.checked: checked

    Rectangle {
        anchors.bottom: parent.bottom
        width: parent.width
        height: 2
        visible: root.checked
        color: Theme.accent
    }
}
