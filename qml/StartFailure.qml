import QtQuick
import Latchkey

Window {
    id: window

    required property string message

    width: 460
    height: 280
    visible: true
    title: qsTr("Latchkey")
    color: Theme.surface

    EmptyState {
        anchors.fill: parent
        iconName: "warning"
        title: qsTr("Latchkey cannot start")
        text: window.message
    }
}
