pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

FocusScope {
    id: root

    required property AppModel app
    property bool offersBack: false
    readonly property bool isFeed: app.feed.feedId !== 0

    signal back
    signal forward

    Keys.onLeftPressed: back()

    ColumnLayout {
        anchors.fill: parent
        spacing: 0

        PaneBar {
            offersBack: root.offersBack
            onBackRequested: root.back()

            Words {
                Layout.fillWidth: true
                Layout.leftMargin: 10
                text: root.isFeed ? "" : root.app.feed.title
                font.pixelSize: Theme.headingSize
                font.weight: Font.Bold
            }
            IconButton {
                objectName: "markAllRead"
                text: qsTr("Mark all as read")
                iconName: "check-all"
                onClicked: root.app.feed.markAllRead()
            }
            IconButton {
                objectName: "refreshFeed"
                visible: root.isFeed
                text: qsTr("Refresh this feed")
                iconName: "refresh"
                onClicked: root.app.feed.refresh()
            }
            IconButton {
                objectName: "feedMenu"
                visible: root.isFeed
                text: qsTr("More")
                iconName: "more"
                onClicked: menu.open()

                FeedMenu {
                    id: menu

                    x: parent.width - width
                    y: parent.height
                    app: root.app
                }
            }
        }

        FeedHeader {
            Layout.fillWidth: true
            Layout.fillHeight: false
            Layout.margins: Theme.margin
            Layout.topMargin: 0
            visible: root.isFeed
            app: root.app
        }

        Rule {}

        RowList {
            id: list

            function nearestRow(place: real): int {
                const row = indexAt(width / 2, place);
                return row >= 0 ? row : place < contentY + topMargin ? 0 : count - 1;
            }

            objectName: "items"
            Layout.fillWidth: true
            Layout.fillHeight: true
            focus: true
            topMargin: 6
            model: root.app.items
            selectedRow: root.app.items.currentRow
            Accessible.name: qsTr("Items")
            onRowRequested: row => root.app.items.select(row)
            onEntered: {
                if (selectedRow < 0)
                    root.app.items.select(0);
                else
                    root.forward();
            }

            delegate: ItemRow {
                selected: index === list.selectedRow
                movable: root.app.items.isQueue
                onDropped: distance => root.app.queue.move(itemId, list.nearestRow(y + height / 2 + distance))
                showsFeed: root.app.items.spansFeeds
                playing: root.app.player.playing && root.app.player.itemId === itemId
                onPlayRequested: root.app.player.toggle(itemId)
                onClicked: {
                    root.app.items.select(index);
                    root.app.selection.pane = Selection.ItemPane;
                    list.forceActiveFocus();
                }
            }

            EmptyState {
                anchors.fill: parent
                visible: list.count === 0 && !root.app.items.loading
                iconName: root.app.items.emptyIcon
                title: root.app.items.emptyTitle
                text: root.app.items.emptyText
            }
            Spinner {
                anchors.centerIn: parent
                visible: root.app.items.loading
                size: 24
            }
        }
    }
}
