pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property ImportFlow flow
    readonly property bool asksPassphrase: flow.stage === ImportFlow.Passphrase

    title: qsTr("Import")
    acceptText: asksPassphrase ? qsTr("Open") : flow.stage === ImportFlow.Preview ? qsTr("Import") : ""
    dismissText: flow.stage === ImportFlow.Report ? qsTr("Close") : qsTr("Cancel")
    canAccept: asksPassphrase ? passphrase.text !== "" : flow.canApply
    busy: flow.busy || flow.stage === ImportFlow.Opening
    onAccepted: asksPassphrase ? flow.unlock(passphrase.text) : flow.apply()
    onDismissed: flow.close()
    onAsksPassphraseChanged: asksPassphrase ? passphrase.forceActiveFocus() : passphrase.clear()

    SecretField {
        id: passphrase

        objectName: "passphrase"
        visible: root.asksPassphrase
        placeholderText: qsTr("The file's passphrase")
        onAccepted: root.accepted()
    }

    Paragraph {
        objectName: "importSummary"
        text: root.flow.summary
    }

    Banner {
        objectName: "problem"
        text: root.flow.error
    }

    ListView {
        id: list

        Layout.fillWidth: true
        Layout.preferredHeight: Math.min(contentHeight, root.parent.height - 280)
        clip: true
        spacing: 10
        enabled: !root.flow.busy
        boundsBehavior: Flickable.StopAtBounds
        model: root.flow.records
        ScrollBar.vertical: ThinScrollBar {}

        delegate: ImportRow {
            width: list.width - Theme.gap
            flow: root.flow
        }
    }
}
