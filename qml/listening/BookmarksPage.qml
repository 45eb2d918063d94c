pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Dialogs
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

FocusScope {
    id: root

    required property AppModel app
    readonly property BookmarksView view: app.bookmarks

    objectName: "bookmarks"

    ColumnLayout {
        anchors.fill: parent
        spacing: 0

        PageBar {
            app: root.app
            title: qsTr("Bookmarks")

            SearchField {
                Layout.maximumWidth: 240
                text: root.view.filter
                placeholderText: qsTr("Search the bookmarks")
                onTextEdited: root.view.filter = text
                onCleared: root.view.filter = ""
            }

            SmallButton {
                Layout.leftMargin: Theme.tight
                enabled: list.count > 0
                text: qsTr("Export…")
                onClicked: chooser.open()
            }
        }

        ListView {
            id: list

            Layout.fillWidth: true
            Layout.fillHeight: true
            focus: true
            clip: true
            spacing: 12
            topMargin: Theme.gap
            bottomMargin: Theme.margin
            boundsBehavior: Flickable.StopAtBounds
            model: root.view.bookmarks
            ScrollBar.vertical: ThinScrollBar {}

            delegate: BookmarkCard {
                width: list.width
                view: root.view
                onActiveFocusChanged: {
                    if (activeFocus)
                        list.positionViewAtIndex(index, ListView.Contain);
                }
            }

            EmptyState {
                anchors.fill: parent
                visible: list.count === 0
                iconName: "bookmark"
                title: root.view.filter === "" ? qsTr("No bookmarks") : qsTr("Nothing found")
                text: root.view.filter === "" ? qsTr("Press Ctrl+B while listening to mark a moment.") : ""
            }
        }
    }

    FileChooser {
        id: chooser

        title: qsTr("Export")
        fileMode: FileDialog.SaveFile
        defaultSuffix: "md"
        nameFilters: ["*.md"]
        onPicked: file => root.view.exportTo(file)
    }
}
