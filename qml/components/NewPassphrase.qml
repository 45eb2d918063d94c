import QtQuick
import QtQuick.Layouts
import Latchkey

// A passphrase, entered twice.
ColumnLayout {
    readonly property string text: first.text
    readonly property bool confirmed: first.text !== "" && first.text === second.text

    spacing: Theme.gap

    SecretField {
        id: first

        objectName: "passphrase"
        placeholderText: qsTr("Passphrase")
        onAccepted: second.forceActiveFocus()
    }

    SecretField {
        id: second

        placeholderText: qsTr("The same again")
    }

    Paragraph {
        text: second.text !== "" && !first.text.startsWith(second.text) ? qsTr("The two differ.")
            : qsTr("Several random words make a good one. It is not stored, and cannot be recovered.")
        color: Theme.secondaryText
        font.pixelSize: Theme.smallSize
    }
}
