import QtQuick
import QtQuick.Layouts
import Latchkey

// The row of buttons at the top of a pane, with a way back when the pane before it is out of sight.
RowLayout {
    id: root

    property bool offersBack: false

    signal backRequested

    Layout.fillWidth: true
    Layout.fillHeight: false
    Layout.preferredHeight: Theme.barHeight
    Layout.leftMargin: Theme.gap
    Layout.rightMargin: Theme.gap
    spacing: 2

    IconButton {
        visible: root.offersBack
        text: qsTr("Back")
        iconName: "back"
        onClicked: root.backRequested()
    }
}
