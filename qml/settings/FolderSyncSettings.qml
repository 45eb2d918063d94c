import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Card {
    id: root

    required property FolderSyncFlow sync
    readonly property bool isSetUp: sync.isSetUp
    readonly property bool asks: !isSetUp && sync.folder !== ""

    objectName: "folderSync"
    onIsSetUpChanged: passphrase.clear()

    Heading {
        text: qsTr("Sync between computers")
    }

    Paragraph {
        visible: !root.isSetUp
        text: qsTr("Choose a folder that Syncthing, Nextcloud or Dropbox mirrors, and give each computer the same passphrase. Subscriptions, their settings, marks, positions and the queue go through it, encrypted.")
        color: Theme.secondaryText
    }

    Paragraph {
        visible: root.sync.folder !== ""
        text: qsTr("Folder: %1").arg(root.sync.folder)
    }

    NewPassphrase {
        id: passphrase

        visible: root.asks
        advice: qsTr("Several random words make a good one. You are asked for it only this once, and it cannot be recovered.")
    }

    Tick {
        id: logins

        Layout.fillWidth: true
        visible: root.sync.folder !== ""
        text: qsTr("Also sync logins")
        explanation: qsTr("Personal addresses, passwords and PodPass tokens, between the computers that have this on. A membership that is bound to a device has to be connected on each.")
        onToggled: {
            if (root.isSetUp)
                root.sync.setCarriesLogins(checked);
        }

        Binding on checked {
            when: root.isSetUp && !root.sync.busy
            value: root.sync.carriesLogins
            restoreMode: Binding.RestoreNone
        }
    }

    SyncStatus {
        objectName: "folderSyncStatus"
        runner: root.sync

        SmallButton {
            visible: root.asks
            enabled: passphrase.confirmed && !root.sync.busy
            text: qsTr("Start syncing")
            onClicked: root.sync.start(passphrase.text, logins.checked)
        }

        SmallButton {
            objectName: "chooseSyncFolder"
            visible: !root.isSetUp
            text: qsTr("Choose a folder…")
            onClicked: chooser.wanted = true
        }

        SmallButton {
            visible: root.isSetUp
            text: qsTr("Stop syncing")
            onClicked: root.sync.stop()
        }
    }

    Lazy {
        id: chooser

        visible: false
        wanted: false
        file: Qt.resolvedUrl("ChooseFolderDialog.qml")
        initialProperties: ({title: qsTr("Folder for sync"), holder: chooser, target: root.sync})
    }
}
