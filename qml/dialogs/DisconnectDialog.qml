import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property LoginActions logins

    title: qsTr("Disconnect from %1?").arg(logins.disconnectTitle)
    acceptText: qsTr("Disconnect")
    onAccepted: logins.confirmDisconnect()
    onDismissed: logins.cancelDisconnect()

    Paragraph {
        text: root.logins.disconnectEffect
    }
}
