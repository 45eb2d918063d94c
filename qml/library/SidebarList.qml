pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

RowList {
    id: root

    required property AppModel app
    readonly property SidebarModel sidebar: app.sidebar
    // The feed that is being dragged, and where the pointer is in this list.
    property int draggedFeed: 0
    property string draggedTitle
    property real dragY: 0
    readonly property int rowUnderDrag: draggedFeed === 0 ? -1 : indexAt(width / 2, contentY + dragY)
    readonly property int dropRow: draggedFeed === 0 ? -1 : sidebar.folderRowOf(rowUnderDrag)

    signal forward

    objectName: "sidebar"
    model: sidebar
    section.property: "section"
    selectedRow: sidebar.currentRow
    // A dragged row must outlive its place scrolling out of sight.
    cacheBuffer: draggedFeed !== 0 ? 4000 : 320
    Accessible.name: qsTr("Feeds")
    Keys.onMenuPressed: {
        const row = itemAtIndex(selectedRow) as SidebarRow;
        if (row)
            (row.feedId !== 0 || row.isFolder ? feedMenu : listsMenu).openAt(row, false);
    }
    onRowRequested: row => sidebar.select(row)
    onEntered: {
        if (!sidebar.setCollapsed(selectedRow, false))
            forward();
    }

    delegate: SidebarRow {
        id: row

        required property int index
        required property string listName

        selected: index === root.selectedRow
        takesDrop: index === root.dropRow
        onToggleRequested: root.sidebar.setCollapsed(index, !collapsed)
        onDisconnectRequested: root.app.logins.askToDisconnect(feedId)
        onMenuRequested: {
            if (listName !== "")
                return listsMenu.popUp();
            root.sidebar.select(index);
            if (feedId !== 0 || isFolder)
                feedMenu.popUp();
        }
        onClicked: {
            root.sidebar.select(index);
            root.forward();
        }

        // A finger scrolls the list.
        DragHandler {
            id: handler

            readonly property point place: centroid.scenePosition

            enabled: row.feedId !== 0
            target: null
            acceptedDevices: PointerDevice.Mouse | PointerDevice.TouchPad
            grabPermissions: PointerHandler.CanTakeOverFromAnything
            onPlaceChanged: {
                if (handler.active)
                    root.dragY = root.mapFromItem(null, place.x, place.y).y;
            }
            onActiveChanged: {
                const across = root.mapFromItem(null, place.x, place.y).x;
                if (!handler.active && across >= 0 && across <= root.width)
                    root.sidebar.moveFeed(root.draggedFeed, root.dropRow);
                root.draggedTitle = row.title;
                root.draggedFeed = handler.active ? row.feedId : 0;
                root.dragY = root.mapFromItem(null, place.x, place.y).y;
            }
        }
    }

    LazyMenu {
        id: feedMenu

        name: "library/FeedMenu"
        initialProperties: ({app: root.app})
    }

    LazyMenu {
        id: listsMenu

        name: "library/FixedListsMenu"
        initialProperties: ({sidebar: root.sidebar})
    }

    Timer {
        running: root.draggedFeed !== 0
        interval: 16
        repeat: true
        onTriggered: root.contentY += root.dragY < 30 && !root.atYBeginning ? -8 : root.dragY > root.height - 30 && !root.atYEnd ? 8 : 0
    }

    DragLabel {
        parent: root
        y: root.dragY + Theme.gap
        visible: root.draggedFeed !== 0
        text: root.draggedTitle
    }
}
