import QtQuick
import Latchkey
import Latchkey.Models

Card {
    id: root

    required property SyncFlow sync
    readonly property bool isSetUp: sync.account !== ""

    onIsSetUpChanged: password.clear()

    Heading {
        text: qsTr("Sync")
    }

    Paragraph {
        objectName: "syncStatus"
        text: root.isSetUp ? qsTr("Syncing as %1.").arg(root.sync.account) + " " + root.sync.status
            : qsTr("Keep subscriptions and positions in step with your phone through a gPodder server or Nextcloud. Personal addresses and logins are never sent.")
        color: Theme.secondaryText
    }

    Field {
        id: server

        objectName: "syncServer"
        visible: !root.isSetUp
        placeholderText: qsTr("Server, such as gpodder.net")
    }

    Field {
        id: user

        visible: !root.isSetUp
        placeholderText: qsTr("User name")
    }

    SecretField {
        id: password

        visible: !root.isSetUp
        placeholderText: qsTr("Password")
        onAccepted: logIn.clicked()
    }

    Banner {
        text: root.sync.error
    }

    ButtonFlow {
        enabled: !root.sync.busy

        SmallButton {
            id: logIn

            visible: !root.isSetUp
            text: qsTr("Log in")
            onClicked: root.sync.logIn(server.text, user.text, password.text)
        }

        SmallButton {
            visible: root.isSetUp
            text: qsTr("Sync now")
            onClicked: root.sync.syncNow()
        }

        SmallButton {
            visible: root.isSetUp
            text: qsTr("Stop syncing")
            onClicked: root.sync.logOut()
        }
    }
}
