import QtQuick
import QtQuick.Controls.Basic
import Latchkey

AbstractButton {
    id: root

    property bool selected: false
    property bool pooled: false

    signal menuRequested

    ListView.onPooled: pooled = true
    ListView.onReused: pooled = false
    Accessible.ignored: pooled

    width: ListView.view.width
    implicitHeight: implicitContentHeight + topPadding + bottomPadding
    focusPolicy: Qt.NoFocus
    hoverEnabled: true
    Accessible.role: Accessible.ListItem
    Accessible.selected: selected

    leftInset: Theme.gap
    rightInset: Theme.gap
    MouseArea {
        anchors.fill: parent
        acceptedButtons: Qt.RightButton
        onClicked: root.menuRequested()
    }

    background: Rectangle {
        radius: Theme.radius
        color: root.selected ? Theme.selection : root.hovered ? Theme.hover : "transparent"
        border.width: root.selected && root.ListView.view.activeFocus ? 1 : 0
        border.color: Theme.accent
    }
}
