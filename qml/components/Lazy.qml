import QtQuick

// Reads and makes a file's component only while it is wanted, which keeps it out of the start of the application.
Loader {
    id: root

    required property bool wanted
    required property url file
    required property var initialProperties

    function follow(): void {
        if (wanted)
            setSource(file, initialProperties);
        else
            source = "";
    }

    onWantedChanged: follow()
    Component.onCompleted: follow()
}
