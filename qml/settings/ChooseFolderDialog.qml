import QtQuick
import QtQuick.Dialogs
import Latchkey

FolderDialog {
    id: root

    // Anything with `chooseFolder`.
    required property var target
    required property Lazy holder

    signal picked(url file)

    objectName: "fileChooser"
    onAccepted: picked(selectedFolder)
    onRejected: holder.wanted = false
    onPicked: file => {
        root.target.chooseFolder(file);
        root.holder.wanted = false;
    }
    Component.onCompleted: open()
}
