pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property FediverseFlow flow

    title: qsTr("What your timeline shows")
    dismissText: qsTr("Done")
    busy: flow.busy
    onDismissed: flow.close()
    onOpened: flow.handle === "" ? server.forceActiveFocus() : actor.forceActiveFocus()

    Heading {
        text: qsTr("Your account")
    }

    RowLayout {
        Field {
            id: server

            objectName: "homeServer"
            visible: root.flow.handle === ""
            text: root.flow.server
            placeholderText: qsTr("Your server or handle")
            onAccepted: root.flow.logIn(text)
        }

        Paragraph {
            text: root.flow.handle
        }

        ActionButton {
            text: root.flow.handle === "" ? qsTr("Log in") : qsTr("Log out")
            onClicked: root.flow.handle === "" ? root.flow.logIn(server.text) : root.flow.logOut()
        }
    }

    Heading {
        text: qsTr("Publishers, without an account")
    }

    Repeater {
        model: root.flow.followed

        RowLayout {
            id: row

            required property string actorId
            required property string name
            required property string handle

            Words {
                Layout.fillWidth: true
                text: row.name + " · @" + row.handle
            }

            IconButton {
                text: qsTr("Stop following %1").arg(row.name)
                iconName: "close"
                onClicked: root.flow.unfollow(row.actorId)
            }
        }
    }

    RowLayout {
        Field {
            id: actor

            objectName: "actor"
            placeholderText: qsTr("A handle or an address")
            onAccepted: root.flow.follow(text)
        }

        ActionButton {
            text: qsTr("Follow")
            onClicked: root.flow.follow(actor.text)
        }
    }

    Banner {
        objectName: "problem"
        text: root.flow.error
    }
}
