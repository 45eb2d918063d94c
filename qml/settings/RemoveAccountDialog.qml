import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property AccountFlow flow

    title: qsTr("Remove the account %1?").arg(flow.account)
    acceptText: qsTr("Remove")
    onAccepted: flow.remove(keep.checked)
    onDismissed: flow.dialog = AccountFlow.Closed

    Paragraph {
        text: qsTr("Its password is deleted from the keychain. Nothing changes on the server.")
    }

    Tick {
        id: keep

        Layout.fillWidth: true
        text: qsTr("Keep its feeds as local ones")
        checked: true
    }
}
