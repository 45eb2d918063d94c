import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property KeychainPrompt prompt

    z: 1
    title: qsTr("The login cannot be stored")
    acceptText: qsTr("Try again")
    onAccepted: prompt.tryAgain()
    onDismissed: prompt.cancel()

    Paragraph {
        objectName: "keychainProblem"
        text: root.prompt.problem
    }
    Paragraph {
        text: qsTr("Latchkey can also hold logins in memory until you close it. The subscription stays, and asks you to connect again next time.")
        color: Theme.secondaryText
    }
    ActionButton {
        objectName: "useUntilClosed"
        iconName: "clock"
        text: qsTr("Use until Latchkey closes")
        onClicked: root.prompt.useUntilClosed()
    }
}
