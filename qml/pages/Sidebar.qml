pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

FocusScope {
    id: root

    required property AppModel app

    signal forward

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
                    visible: root.app.upkeep.pendingRefreshes > 0
                }
            }
            IconButton {
                objectName: "addFeed"
                text: qsTr("Add a feed")
                iconName: "plus"
                onClicked: root.app.addFeed.open()
            }
            IconButton {
                objectName: "mainMenu"
                text: qsTr("Menu")
                iconName: "more"
                onClicked: menu.open()

                MainMenu {
                    id: menu

                    y: parent.height
                    app: root.app
                }
            }
        }

        SectionedList {
            id: list

            objectName: "sidebar"
            Layout.fillWidth: true
            Layout.fillHeight: true
            focus: true
            model: root.app.sidebar
            selectedRow: root.app.sidebar.currentRow
            Accessible.name: qsTr("Feeds")
            onRowRequested: row => root.app.sidebar.select(row)
            onEntered: root.forward()

            delegate: SidebarRow {
                required property int index

                selected: index === list.selectedRow
                onDisconnectRequested: root.app.logins.askToDisconnect(feedId)
                onClicked: {
                    root.app.sidebar.select(index);
                    root.forward();
                }
            }
        }
    }
}
