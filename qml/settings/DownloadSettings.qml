import QtQuick
import Latchkey
import Latchkey.Models

Card {
    id: root

    required property SettingsView settings
    required property DownloadsView downloads

    Heading {
        text: qsTr("Downloads")
    }
    SettingPicker {
        settings: root.settings
        name: "downloads/parallel"
        text: qsTr("Downloads at a time")
        values: [1, 2, 3, 5, 8]
        options: ["1", "2", "3", "5", "8"]
    }
    SettingPicker {
        settings: root.settings
        name: "local/downloads/quota-mb"
        text: qsTr("Disk space")
        values: [0, 1000, 2000, 5000, 10000, 25000, 100000]
        options: Array.from(values).map(size => size === 0 ? qsTr("No limit") : qsTr("%L1 GB").arg(size / 1000))
    }
    Remark {
        text: qsTr("At the limit, played episodes are deleted, oldest first. Starred and queued ones always stay. Automatic downloads are set for each show, in its settings.")
    }
    Paragraph {
        text: qsTr("Folder: %1").arg(root.downloads.folder)
    }
    ButtonFlow {
        SmallButton {
            objectName: "chooseDownloadFolder"
            text: qsTr("Choose a folder…")
            onClicked: chooser.wanted = true
        }
        SmallButton {
            visible: root.settings.values["local/downloads/folder"] !== ""
            text: qsTr("Use the usual folder")
            onClicked: root.downloads.chooseFolder("")
        }
    }
    Lazy {
        id: chooser

        visible: false
        wanted: false
        file: Qt.resolvedUrl("ChooseFolderDialog.qml")
        initialProperties: ({title: qsTr("Folder for downloads"), holder: chooser, target: root.downloads})
    }
}
