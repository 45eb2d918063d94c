import QtQuick
import QtQuick.Dialogs
import Latchkey
import Latchkey.Models

FolderDialog {
    id: root

    required property DownloadsView downloads
    required property Lazy holder

    signal picked(url file)

    objectName: "fileChooser"
    title: qsTr("Folder for downloads")
    onAccepted: picked(selectedFolder)
    onRejected: holder.wanted = false
    onPicked: file => {
        root.downloads.chooseFolder(file);
        root.holder.wanted = false;
    }
    Component.onCompleted: open()
}
