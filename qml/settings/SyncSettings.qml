import QtQuick
import Latchkey
import Latchkey.Models

Card {
    id: root

    required property SyncFlow sync
    readonly property bool isSetUp: sync.isSetUp
    readonly property bool asks: !isSetUp && !sync.waitsForBrowser

    objectName: "phoneSync"
    onIsSetUpChanged: password.clear()

    Heading {
        text: qsTr("Sync with a phone")
    }

    Paragraph {
        text: root.isSetUp ? qsTr("Syncing as %1.").arg(root.sync.account)
            : root.sync.waitsForBrowser ? qsTr("Log in to Nextcloud in your browser, and grant access.")
            : qsTr("Keep subscriptions and positions in step with your phone through a gPodder server or Nextcloud. Personal addresses and logins are never sent.")
        color: root.asks ? Theme.secondaryText : Theme.text
    }

    Remark {
        visible: root.isSetUp
        text: qsTr("Stars, folders and the queue do not travel this way. AntennaPod does not take “unplayed” from other apps: it only goes back to the start.")
    }

    Field {
        id: server

        objectName: "syncServer"
        visible: root.asks
        placeholderText: qsTr("Server, such as gpodder.net")
    }

    Field {
        id: user

        visible: root.asks
        placeholderText: qsTr("User name")
    }

    SecretField {
        id: password

        visible: root.asks
        placeholderText: qsTr("Password")
        onAccepted: logIn.clicked()
    }

    Remark {
        visible: root.asks
        text: qsTr("For Nextcloud, the server is enough.")
    }

    SyncStatus {
        objectName: "syncStatus"
        runner: root.sync

        SmallButton {
            id: logIn

            visible: root.asks
            enabled: !root.sync.busy
            text: qsTr("Log in")
            onClicked: user.text === "" ? inBrowser.clicked() : root.sync.logIn(server.text, user.text, password.text)
        }

        SmallButton {
            id: inBrowser

            visible: root.asks
            enabled: !root.sync.busy
            text: qsTr("Log in to Nextcloud in the browser")
            onClicked: root.sync.logInInBrowser(server.text)
        }

        SmallButton {
            visible: root.sync.waitsForBrowser
            text: qsTr("Cancel")
            onClicked: root.sync.cancel()
        }

        SmallButton {
            visible: root.isSetUp
            text: qsTr("Stop syncing")
            onClicked: root.sync.logOut()
        }
    }
}
