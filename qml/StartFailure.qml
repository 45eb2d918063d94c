import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Window {
    id: window

    required property Recovery recovery

    width: 520
    height: 380
    visible: true
    title: qsTr("Latchkey")
    color: Theme.surface
    LayoutMirroring.enabled: Theme.mirrored
    LayoutMirroring.childrenInherit: true

    Connections {
        target: window.recovery

        function onSucceeded(): void {
            window.close();
        }
    }
    ColumnLayout {
        anchors.fill: parent
        anchors.margins: Theme.margin

        EmptyState {
            Layout.fillWidth: true
            Layout.fillHeight: true
            iconName: "warning"
            title: qsTr("Latchkey cannot start")
            text: window.recovery.message
        }
        ActionButton {
            Layout.alignment: Qt.AlignHCenter
            visible: window.recovery.hasBackup
            focus: true
            look: ActionButton.Primary
            text: qsTr("Restore the backup")
            onClicked: window.recovery.restore()
        }
        ActionButton {
            Layout.alignment: Qt.AlignHCenter
            visible: window.recovery.damaged
            text: qsTr("Start with an empty library")
            onClicked: window.recovery.startEmpty()
        }
    }
}
