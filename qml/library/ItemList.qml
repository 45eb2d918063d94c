pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

RowList {
    id: root

    required property AppModel app
    readonly property ItemListModel items: app.items
    readonly property bool loading: items.loading
    // The row that is being dragged, if any.
    property ItemRow lifted
    readonly property real liftedPlace: lifted ? lifted.y + lifted.lift + lifted.height / 2 - contentY : 0
    // When the scrolling began.
    property int topRow: 0

    function nearestRow(place: real): int {
        const row = indexAt(width / 2, place);
        return row >= 0 ? row : place < contentY + topMargin ? 0 : count - 1;
    }

    objectName: "items"
    topMargin: 6
    model: items
    selectedRow: items.currentRow
    // A dragged row must outlive its place scrolling out of sight.
    cacheBuffer: lifted ? 100000 : 200
    Accessible.name: qsTr("Items")
    onLoadingChanged: {
        if (loading)
            contentY = originY - topMargin;
    }
    onScrollingChanged: {
        const row = nearestRow(contentY + topMargin);
        if (!scrolling && row > topRow && app.settings.values["reading/mark-on-scrolling"] === 1)
            items.markPassed(topRow, row);
        topRow = row;
    }
    onRowRequested: row => items.select(row)
    onRangeRequested: row => items.pickUpTo(row)
    onAllRequested: items.pickAll()
    Keys.onMenuPressed: menu.openAt(itemAtIndex(selectedRow) || root, false)

    delegate: ItemRow {
        id: row

        movable: root.items.isQueue
        showsFeed: root.items.spansFeeds
        showsThumbnail: root.app.settings.values["reading/images"] !== 0
        playing: root.app.player.playing && root.app.player.itemId === itemId
        onLiftChanged: root.lifted = lift !== 0 ? row : null
        onDropped: distance => root.app.queue.move(itemId, root.nearestRow(y + height / 2 + distance))
        momentText: moment >= 0 ? root.app.player.timeText(moment) : ""
        onPlayRequested: moment >= 0 ? root.app.player.playFrom(itemId, moment) : root.app.player.toggle(itemId)
        onClicked: {
            root.items.select(index);
            root.app.selection.pane = Selection.ItemPane;
            root.forceActiveFocus();
        }
        onPickRequested: extendsRange => {
            extendsRange ? root.items.pickUpTo(index) : root.items.togglePicked(index);
            root.forceActiveFocus();
        }
        onMenuRequested: {
            if (!picked)
                root.items.select(index);
            menu.popUp();
        }
    }

    LazyMenu {
        id: menu

        name: "library/ItemMenu"
        initialProperties: ({app: root.app})
    }
    Timer {
        readonly property int direction: root.liftedPlace < 30 && !root.atYBeginning ? -1 : root.liftedPlace > root.height - 30 && !root.atYEnd ? 1 : 0

        running: root.lifted !== null
        interval: 16
        repeat: true
        onTriggered: {
            const distance = 8 * direction;
            root.contentY += distance;
            root.lifted.lift += distance;
        }
    }
    OnlyIf {
        active: root.lifted !== null

        Rectangle {
            readonly property Item row: root.itemAtIndex(root.nearestRow(root.contentY + root.liftedPlace))

            y: (row?.y ?? 0) + (root.lifted?.lift > 0 ? row?.height ?? 0 : 0) - root.contentY - 1
            width: root.width
            height: 2
            color: Theme.accent
        }
    }

    DragLabel {
        parent: root
        y: Math.max(0, Math.min(root.liftedPlace - height / 2, root.height - height))
        visible: root.lifted !== null
        text: root.lifted?.title ?? ""
    }

    EmptyState {
        anchors.fill: parent
        visible: root.count === 0 && !root.items.loading
        iconName: root.items.emptyIcon
        title: root.items.emptyTitle
        text: root.items.emptyText
    }
    Spinner {
        anchors.centerIn: parent
        visible: root.items.loading && root.count === 0
        size: 24
    }
}
