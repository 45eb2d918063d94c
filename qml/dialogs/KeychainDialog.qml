import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property KeychainPrompt flow

    z: 1
    title: qsTr("The login cannot be stored")
    acceptText: qsTr("Try again")
    onAccepted: flow.tryAgain()
    onDismissed: flow.cancel()

    Paragraph {
        objectName: "keychainProblem"
        text: root.flow.problem
    }
    Paragraph {
        text: qsTr("Latchkey can also hold logins in memory until you close it. The subscription stays, and asks you to connect again next time.")
        color: Theme.secondaryText
    }
    ActionButton {
        objectName: "useUntilClosed"
        iconName: "clock"
        text: qsTr("Use until Latchkey closes")
        onClicked: root.flow.useUntilClosed()
    }
}
