import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

// Why an item is not all there, and the ways in.
Card {
    id: root

    required property AppModel app
    readonly property GateView gate: app.item.gate

    objectName: "gate"
    visible: gate.locked || gate.unlocking || gate.problem !== ""

    RowLayout {
        spacing: 10

        Icon {
            visible: !root.gate.unlocking
            name: "lock"
            color: Theme.accent
            size: 20
        }

        Spinner {
            visible: root.gate.unlocking
            size: 20
        }

        Heading {
            text: root.gate.unlocking ? qsTr("Unlocking…") : root.gate.requirement || qsTr("The full text could not be fetched.")
        }
    }

    Paragraph {
        text: root.gate.window
        color: Theme.secondaryText
    }

    Banner {
        text: root.gate.problem
    }

    ButtonFlow {
        visible: !root.gate.unlocking

        ActionButton {
            visible: root.gate.locked && root.gate.canJoin
            look: ActionButton.Primary
            text: root.gate.canConnect ? qsTr("Join") : qsTr("See plans")
            onClicked: root.app.checkout.open(root.gate.feedId)
        }

        ActionButton {
            visible: root.gate.canConnect
            text: qsTr("Log in")
            onClicked: root.app.logins.logIn(root.gate.feedId)
        }

        ActionButton {
            visible: root.gate.problem !== ""
            text: qsTr("Try again")
            onClicked: root.gate.tryAgain()
        }
    }
}
