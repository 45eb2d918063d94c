import QtQuick
import Latchkey

// A handle by which a row is dragged up or down.
MouseArea {
    id: root

    // What the row is in. Distances are measured there, since the handle moves with the pointer.
    required property Item frame
    property real start: 0
    property real distance: 0

    signal dropped(distance: real)

    implicitWidth: 24
    implicitHeight: 32
    preventStealing: true
    cursorShape: pressed ? Qt.ClosedHandCursor : Qt.OpenHandCursor
    onPressed: start = mapToItem(frame, 0, mouseY).y
    onPositionChanged: distance = mapToItem(frame, 0, mouseY).y - start
    onCanceled: distance = 0
    onReleased: {
        const whole = distance;
        distance = 0;
        dropped(whole);
    }

    Icon {
        anchors.centerIn: parent
        name: "grip"
    }
}
