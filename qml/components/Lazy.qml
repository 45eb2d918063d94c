import QtQuick

// Reads and makes a file's component only while it is wanted, which keeps it out of the start of the application.
Loader {
    id: root

    property bool wanted: true
    required property url file
    required property var initialProperties

    function follow(): void {
        if (!wanted)
            source = "";
        else if (String(source) !== String(file))
            setSource(file, initialProperties);
    }

    onWantedChanged: follow()
    onFileChanged: follow()
    Component.onCompleted: follow()
}
