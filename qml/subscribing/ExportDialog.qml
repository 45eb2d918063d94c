pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Dialogs
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property ExportFlow flow
    readonly property bool done: flow.report !== ""
    readonly property bool forMemberships: flow.format !== ExportFlow.Opml && flow.format !== ExportFlow.Library

    title: qsTr("Export")
    acceptText: done ? "" : qsTr("Save…")
    dismissText: done ? qsTr("Close") : qsTr("Cancel")
    canAccept: !flow.encrypted || passphrase.confirmed
    busy: flow.busy
    onAccepted: chooser.open()
    onDismissed: flow.close()

    Paragraph {
        objectName: "exportReport"
        text: root.flow.report
    }

    ColumnLayout {
        visible: !root.done
        spacing: Theme.gap

        Choice {
            text: qsTr("Everything, for another Latchkey")
            explanation: qsTr("Subscriptions, progress, settings and every login, in one encrypted file.")
            checked: root.flow.format === ExportFlow.Library
            onClicked: root.flow.format = ExportFlow.Library
        }

        Choice {
            text: qsTr("Subscriptions, for any app")
            explanation: qsTr("An OPML list of public addresses.")
            checked: root.flow.format === ExportFlow.Opml
            onClicked: root.flow.format = ExportFlow.Opml
        }

        Choice {
            visible: root.flow.memberships.count > 0
            text: qsTr("Memberships, for another Open Membership app")
            checked: root.forMemberships
            onClicked: root.flow.format = ExportFlow.AgeMemberships
        }

        Tick {
            Layout.fillWidth: true
            visible: root.flow.format === ExportFlow.Opml && root.flow.warning !== ""
            text: qsTr("Include personal addresses")
            checked: root.flow.includesSecretAddresses
            onToggled: root.flow.includesSecretAddresses = checked
        }

        Repeater {
            model: root.flow.memberships

            Tick {
                required property string key
                required property string title

                Layout.fillWidth: true
                visible: root.forMemberships
                text: title
                checked: true
                onToggled: root.flow.setIncluded(key, checked)
            }
        }

        Tick {
            Layout.fillWidth: true
            visible: root.forMemberships
            text: qsTr("Sign the file")
            checked: root.flow.signs
            onToggled: root.flow.signs = checked
        }

        Picker {
            visible: root.forMemberships
            text: qsTr("Encryption")
            options: root.flow.allowsPlainText ? [qsTr("age (recommended)"), qsTr("JWE"), qsTr("None")]
                                               : [qsTr("age (recommended)"), qsTr("JWE")]
            values: [ExportFlow.AgeMemberships, ExportFlow.JweMemberships, ExportFlow.PlainMemberships]
            value: root.flow.format
            onPicked: chosen => root.flow.format = chosen
        }

        NewPassphrase {
            id: passphrase

            visible: root.flow.encrypted
        }

        Banner {
            objectName: "problem"
            text: root.flow.warning
        }
    }

    FileChooser {
        id: chooser

        title: qsTr("Export")
        fileMode: FileDialog.SaveFile
        defaultSuffix: root.flow.ending
        nameFilters: ["*" + root.flow.ending]
        onPicked: file => root.flow.save(file, passphrase.text)
    }
}
