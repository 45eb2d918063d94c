import QtQuick.Dialogs

// `picked` carries the file, which also lets a test answer in the dialog's place.
FileDialog {
    id: root

    signal picked(url file)

    objectName: "fileChooser"
    onAccepted: picked(selectedFile)
}
