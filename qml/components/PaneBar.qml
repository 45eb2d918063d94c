import QtQuick
import QtQuick.Layouts
import Latchkey

// The row of buttons at the top of a pane, with a way back when the pane before it is out of sight.
Item {
    id: root

    default property alias content: row.data
    property bool offersBack: false

    signal backRequested

    Layout.fillWidth: true
    Layout.preferredHeight: Theme.barHeight
    Layout.leftMargin: Theme.gap
    Layout.rightMargin: Theme.gap

    // Nested directly in another layout, a layout of Qt 6.4 may keep the room of a child that has been hidden.
    RowLayout {
        id: row

        anchors.fill: parent
        spacing: 2

        IconButton {
            objectName: "back"
            visible: root.offersBack
            text: qsTr("Back")
            iconName: "back"
            onClicked: root.backRequested()
        }
    }
}
