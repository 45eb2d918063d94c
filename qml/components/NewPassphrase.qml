import QtQuick
import QtQuick.Layouts
import Latchkey

// A passphrase, entered twice.
ColumnLayout {
    id: root

    property string advice: qsTr("Several random words make a good one. It is not stored, and cannot be recovered.")
    readonly property string text: first.text
    readonly property bool confirmed: first.text !== "" && first.text === second.text

    function clear(): void {
        first.clear();
        second.clear();
    }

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
        text: second.text !== "" && !first.text.startsWith(second.text) ? qsTr("The two differ.") : root.advice
        color: Theme.secondaryText
        font.pixelSize: Theme.smallSize
    }
}
