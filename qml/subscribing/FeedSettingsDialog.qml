pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property FeedSettingsFlow flow

    title: qsTr("Settings for %1").arg(flow.title)
    acceptText: qsTr("Save")
    onAccepted: flow.save(name.text, folder.text)
    onDismissed: flow.close()
    onOpened: name.forceActiveFocus()

    Remark {
        Layout.bottomMargin: -Theme.gap
        text: qsTr("Name")
    }
    Field {
        id: name

        objectName: "feedName"
        text: root.flow.title
        placeholderText: qsTr("As the publisher has it")
        Accessible.name: qsTr("Name")
        onAccepted: root.accepted()
    }
    Remark {
        Layout.bottomMargin: -Theme.gap
        text: qsTr("Folder")
    }
    RowLayout {
        Field {
            id: folder

            objectName: "feedFolder"
            text: root.flow.folder
            placeholderText: qsTr("Such as News/Local")
            Accessible.name: qsTr("Folder")
            onAccepted: root.accepted()
        }
        IconButton {
            visible: root.flow.folders.length > 0
            text: qsTr("Choose a folder…")
            iconName: "folder"
            onClicked: folders.open()

            PopupMenu {
                id: folders

                x: parent.width - width
                y: parent.height

                Repeater {
                    model: root.flow.folders

                    MenuEntry {
                        required property string modelData

                        text: modelData
                        onTriggered: folder.text = modelData
                    }
                }
            }
        }
    }
    RowLayout {
        SmallWords {
            Layout.fillWidth: true
            text: root.flow.address
            elide: Text.ElideMiddle
        }
        SmallButton {
            enabled: root.flow.canChangeAddress
            text: qsTr("Change the address…")
            onClicked: root.flow.changeAddress(name.text, folder.text)
        }
    }
    Remark {
        visible: !root.flow.canChangeAddress
        text: root.flow.gated ? qsTr("The login is bound to this address. Disconnect to change it.") : qsTr("Change its address on the server.")
    }

    Tick {
        objectName: "inAccount"
        Layout.fillWidth: true
        visible: root.flow.account !== ""
        enabled: !root.flow.gated
        text: qsTr("In the account %1").arg(root.flow.account)
        explanation: root.flow.gated ? qsTr("A feed with a login stays on this machine.") : ""
        checked: root.flow.inAccount
        onToggled: root.flow.inAccount = checked
    }
    Tick {
        Layout.fillWidth: true
        text: qsTr("Notify me of new items")
        checked: root.flow.values["quiet"] !== 1
        onToggled: root.flow.set("quiet", checked ? 0 : 1)
    }
    Tick {
        Layout.fillWidth: true
        text: qsTr("Fetch the full text of articles")
        checked: root.flow.values["full-text"] === 1
        onToggled: root.flow.set("full-text", checked ? 1 : 0)
    }
    ShowSettings {
        visible: root.flow.hasEpisodes
        flow: root.flow
    }
    Repeater {
        model: root.flow.rules

        RuleRow {
            flow: root.flow
        }
    }
    SmallButton {
        iconName: "plus"
        text: qsTr("Add a keyword rule")
        onClicked: root.flow.addRule()
    }
}
