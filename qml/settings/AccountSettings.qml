import QtQuick
import Latchkey
import Latchkey.Models

Card {
    id: root

    required property AccountFlow account

    objectName: "readerAccount"

    Heading {
        text: qsTr("Reader account")
    }

    Paragraph {
        text: root.account.isSetUp ? qsTr("Syncing as %1.").arg(root.account.account)
                                   : qsTr("Read in step with your other devices through Miniflux or FreshRSS. Feeds with a login stay on this machine.")
        color: root.account.isSetUp ? Theme.text : Theme.secondaryText
    }

    SyncStatus {
        runner: root.account

        SmallButton {
            visible: !root.account.isSetUp || root.account.error !== ""
            text: root.account.isSetUp ? qsTr("Log in again…") : qsTr("Add an account…")
            onClicked: root.account.dialog = AccountFlow.LoggingIn
        }

        SmallButton {
            visible: root.account.isSetUp
            text: qsTr("Remove the account…")
            onClicked: root.account.dialog = AccountFlow.Removing
        }
    }
}
