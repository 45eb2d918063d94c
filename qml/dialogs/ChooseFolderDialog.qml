import QtQuick
import QtQuick.Dialogs
import Latchkey

FolderDialog {
    id: root

    // A function of the folder.
    required property var take
    required property Lazy holder

    signal picked(url file)

    objectName: "fileChooser"
    onAccepted: picked(selectedFolder)
    onRejected: holder.wanted = false
    onPicked: file => {
        root.take(file);
        root.holder.wanted = false;
    }
    Component.onCompleted: open()
}
