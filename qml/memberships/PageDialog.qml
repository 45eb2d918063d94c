import QtQuick
import Latchkey

// The login window. Its page is loaded by name, so that WebEngine starts here and not with the application.
Modal {
    id: root

    required property url page
    required property var pageProperties

    width: Math.min(parent.width - 2 * Theme.margin, 640)
    height: Math.min(parent.height - 2 * Theme.margin, 700)
    padding: 1
    bottomPadding: 14
    Component.onCompleted: browser.setSource(page, pageProperties)

    Loader {
        id: browser

        anchors.fill: parent
        focus: true
    }

    EmptyState {
        anchors.fill: parent
        visible: browser.status === Loader.Error
        iconName: "warning"
        title: qsTr("The page cannot be shown")
        text: qsTr("Logging in needs Qt WebEngine, which could not be loaded. Press Escape to go back.")
    }
}
