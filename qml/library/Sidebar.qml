import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

FocusScope {
    id: root

    required property AppModel app

    signal forward

    function collapse(): void {
        app.sidebar.setCollapsed(app.sidebar.currentRow, true);
    }

    Rectangle {
        anchors.fill: parent
        color: Theme.sidebar
    }

    ColumnLayout {
        anchors.fill: parent
        spacing: 0

        PaneBar {
            Words {
                Layout.fillWidth: true
                Layout.leftMargin: 10
                text: qsTr("Latchkey")
                fontSizeMode: Text.HorizontalFit
                font.pixelSize: Theme.readingSize
                font.weight: Font.Bold
            }
            IconButton {
                objectName: "refreshAll"
                text: qsTr("Refresh all")
                iconName: spinner.visible ? "" : "refresh"
                onClicked: root.app.upkeep.refreshAll()

                Spinner {
                    id: spinner

                    anchors.centerIn: parent
                    visible: root.app.upkeep.pendingRefreshes > 0 || root.app.account.busy
                }
            }
            IconButton {
                objectName: "addFeed"
                text: qsTr("Add a feed")
                iconName: "plus"
                onClicked: root.app.addFeed.open()
            }
            MenuButton {
                objectName: "mainMenu"
                text: qsTr("Menu")
                iconName: "more"
                menu: "window/MainMenu"
                menuProperties: ({app: root.app})
            }
        }
        SearchField {
            id: search

            objectName: "search"
            Layout.margins: Theme.gap
            Layout.topMargin: 0
            text: root.app.search.text
            placeholderText: qsTr("Search")
            onTextEdited: root.app.search.text = text
            onAccepted: root.forward()
            onCleared: {
                root.app.search.text = "";
                list.forceActiveFocus();
            }
            Keys.onDownPressed: root.forward()
            // The sidebar is next entered at its list.
            onActiveFocusChanged: {
                if (!root.activeFocus)
                    list.focus = true;
            }

            Connections {
                target: root.app.search

                function onFocusRequested(): void {
                    search.forceActiveFocus();
                    search.selectAll();
                }
            }
        }
        Remark {
            Layout.margins: Theme.gap
            Layout.leftMargin: 18
            Layout.topMargin: 0
            text: root.app.upkeep.waitsForConnection ? qsTr("Offline. Refreshing waits for a connection.") : ""
        }
        Banner {
            objectName: "accountExpired"
            Layout.margins: Theme.gap
            Layout.topMargin: 0
            text: root.app.account.expired ? qsTr("The login of %1 no longer works.").arg(root.app.account.account) : ""

            SmallButton {
                look: ActionButton.Quiet
                text: qsTr("Log in again…")
                onClicked: root.app.account.dialog = AccountFlow.LoggingIn
            }
        }

        SidebarList {
            id: list

            section.delegate: headings.delegate
            Layout.fillWidth: true
            Layout.fillHeight: true
            focus: true
            app: root.app
            onForward: root.forward()
        }
    }

    HeadingMaker {
        id: headings
    }
}
