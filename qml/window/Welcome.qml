import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Item {
    id: root

    required property AppModel app

    ColumnLayout {
        anchors.centerIn: parent
        width: Math.min(parent.width - 3 * Theme.margin, 420)
        spacing: 12

        Image {
            Layout.alignment: Qt.AlignHCenter
            visible: root.height > 600
            source: "qrc:/resources/latchkey.svg"
            sourceSize.width: 96
            sourceSize.height: 96
        }
        Paragraph {
            text: qsTr("Welcome to Latchkey")
            font.pixelSize: Theme.titleSize
            font.weight: Font.Bold
            horizontalAlignment: Text.AlignHCenter
        }
        Paragraph {
            text: qsTr("Follow podcasts and blogs, including the ones you pay for. Logins and personal addresses stay in your keychain.")
            color: Theme.secondaryText
            font.pixelSize: Theme.readingSize
            horizontalAlignment: Text.AlignHCenter
        }
        ActionButton {
            Layout.alignment: Qt.AlignHCenter
            Layout.topMargin: Theme.gap
            look: ActionButton.Primary
            iconName: "search"
            text: qsTr("Find a podcast")
            onClicked: root.app.directory.open()
        }
        ActionButton {
            objectName: "addFirstFeed"
            Layout.alignment: Qt.AlignHCenter
            iconName: "plus"
            text: qsTr("Add a feed")
            onClicked: root.app.addFeed.open()
        }

        ActionButton {
            objectName: "importGpodder"
            Layout.alignment: Qt.AlignHCenter
            visible: String(root.app.importing.gpodderLibrary) !== ""
            text: qsTr("Bring over your gPodder library")
            onClicked: root.app.importing.open(root.app.importing.gpodderLibrary)
        }
        ActionButton {
            objectName: "importFirst"
            Layout.alignment: Qt.AlignHCenter
            text: qsTr("Import a library or OPML")
            onClicked: root.app.importing.choose()
        }

        ActionButton {
            Layout.alignment: Qt.AlignHCenter
            look: ActionButton.Quiet
            text: qsTr("Use Miniflux or FreshRSS")
            onClicked: root.app.account.dialog = AccountFlow.LoggingIn
        }

        ActionButton {
            Layout.alignment: Qt.AlignHCenter
            Layout.topMargin: -Theme.gap
            look: ActionButton.Quiet
            text: qsTr("Set up sync")
            onClicked: {
                root.app.windowState.seeksSync = true;
                root.app.selection.goTo(Selection.SettingsPage);
            }
        }

        ActionButton {
            Layout.alignment: Qt.AlignHCenter
            Layout.topMargin: -Theme.gap
            look: ActionButton.Quiet
            text: qsTr("Read a fediverse timeline")
            onClicked: root.app.selection.goTo(Selection.TimelinePage)
        }
    }
}
