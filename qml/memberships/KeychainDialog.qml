import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property KeychainPrompt flow
    property bool makesVault: false

    z: 1
    title: flow.hasVault ? qsTr("Unlock your logins") : makesVault ? qsTr("Keep logins in a vault file") : qsTr("The login cannot be stored")
    acceptText: flow.hasVault ? qsTr("Unlock") : makesVault ? qsTr("Make the vault") : qsTr("Try again")
    canAccept: flow.hasVault ? known.text !== "" : !makesVault || fresh.confirmed
    busy: flow.busy
    onAccepted: flow.hasVault || makesVault ? flow.openVault(makesVault ? fresh.text : known.text) : flow.tryAgain()
    onDismissed: flow.cancel()
    onOpened: known.forceActiveFocus()

    Paragraph {
        objectName: "keychainProblem"
        text: root.makesVault ? qsTr("The vault is an encrypted file beside your library. Latchkey asks for its passphrase at each start.") : root.flow.problem
    }

    SecretField {
        id: known

        objectName: "passphrase"
        visible: root.flow.hasVault && !root.makesVault
        placeholderText: qsTr("The vault's passphrase")
        onAccepted: root.accepted()
    }

    NewPassphrase {
        id: fresh

        visible: root.makesVault
    }

    Banner {
        objectName: "problem"
        text: root.flow.error
    }

    ColumnLayout {
        visible: !root.flow.hasVault && !root.makesVault
        spacing: Theme.gap

        Choice {
            objectName: "useVault"
            text: qsTr("Keep logins in a vault file")
            explanation: qsTr("They last, under a passphrase of your choice.")
            onClicked: root.makesVault = true
        }

        Choice {
            objectName: "useUntilClosed"
            text: qsTr("Use until Latchkey closes")
            explanation: qsTr("The subscription stays, and asks you to connect again next time.")
            onClicked: root.flow.useUntilClosed()
        }
    }
}
