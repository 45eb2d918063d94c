import QtQuick
import Latchkey

Field {
    id: root

    signal cleared

    implicitHeight: Theme.controlHeight
    leftPadding: 32
    rightPadding: 32
    Accessible.searchEdit: true
    Keys.onEscapePressed: event => {
        event.accepted = text !== "";
        cleared();
    }

    Icon {
        anchors.left: parent.left
        anchors.leftMargin: 9
        anchors.verticalCenter: parent.verticalCenter
        name: "search"
        size: 16
    }
    IconButton {
        anchors.right: parent.right
        anchors.verticalCenter: parent.verticalCenter
        visible: root.text !== ""
        focusPolicy: Qt.NoFocus
        text: qsTr("Clear")
        iconName: "close"
        iconSize: 14
        onClicked: root.cleared()
    }
}
