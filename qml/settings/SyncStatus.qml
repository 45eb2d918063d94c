import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

// How one kind of sync has fared, with its buttons as children.
ColumnLayout {
    id: root

    required property SyncRunner runner
    default property alias actions: buttons.data

    Layout.fillWidth: true
    spacing: Theme.gap

    Paragraph {
        visible: root.runner.isSetUp
        text: root.runner.busy ? qsTr("Syncing…") : root.runner.status
        color: Theme.secondaryText
    }

    Banner {
        text: root.runner.error
    }

    ButtonFlow {
        id: buttons

        SmallButton {
            visible: root.runner.isSetUp
            text: qsTr("Sync now")
            onClicked: root.runner.syncNow()
        }
    }
}
