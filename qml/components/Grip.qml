import QtQuick
import Latchkey

// A handle by which a row is dragged up or down.
MouseArea {
    id: root

    // In the window's coordinates, since the handle moves with the pointer.
    property real last: 0

    signal moved(distance: real)

    implicitWidth: 24
    implicitHeight: 32
    preventStealing: true
    cursorShape: pressed ? Qt.ClosedHandCursor : Qt.OpenHandCursor
    onPressed: last = mapToItem(null, 0, mouseY).y
    onPositionChanged: {
        const before = last;
        last = mapToItem(null, 0, mouseY).y;
        moved(last - before);
    }

    Icon {
        anchors.centerIn: parent
        name: "grip"
    }
}
