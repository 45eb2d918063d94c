import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

FocusScope {
    id: root

    required property AppModel app
    readonly property ShowGrid shows: app.shows

    objectName: "shows"
    Component.onCompleted: shows.countViews(1)
    Component.onDestruction: shows.countViews(-1)

    ColumnLayout {
        anchors.fill: parent
        spacing: 0

        PageBar {
            app: root.app
            title: qsTr("Shows")

            SearchField {
                objectName: "showFilter"
                Layout.maximumWidth: 240
                text: root.shows.filter
                placeholderText: qsTr("Filter by name")
                onTextEdited: root.shows.filter = text
                onCleared: root.shows.filter = ""
                onAccepted: grid.forceActiveFocus()
            }

            MenuButton {
                objectName: "showOptions"
                text: qsTr("Filter and order")
                iconName: "filter"
                iconColor: root.shows.only === ShowGrid.All ? Theme.secondaryText : Theme.accent
                menu: "library/ShowsMenu"
                menuProperties: ({shows: root.shows})
            }
        }

        CoverGrid {
            id: grid

            objectName: "covers"
            Layout.fillWidth: true
            Layout.fillHeight: true
            Layout.leftMargin: Theme.gap
            Layout.rightMargin: Theme.gap
            focus: true
            shows: root.shows
            model: root.shows.shows
            onMenuRequested: (feed, place) => {
                root.shows.choose(feed);
                place === null ? feedMenu.popUp() : feedMenu.openAt(place, false);
            }

            EmptyState {
                anchors.fill: parent
                visible: grid.count === 0 && !root.shows.loading
                iconName: "grid"
                title: qsTr("Nothing found")
                actionText: qsTr("Show all")
                onTriggered: {
                    root.shows.filter = "";
                    root.shows.only = ShowGrid.All;
                }
            }
        }
    }

    LazyMenu {
        id: feedMenu

        name: "library/FeedMenu"
        initialProperties: ({app: root.app})
    }
}
