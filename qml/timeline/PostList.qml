pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

// Posts, with the keys of the list of items.
RowList {
    id: root

    required property AppModel app
    required property PostListModel posts
    readonly property PostRow current: count > 0 && contentHeight > 0 ? itemAtIndex(selectedRow) as PostRow : null
    readonly property int placings: posts.placings

    // The rows on screen, once the list has come to rest.
    signal looked(int firstRow, int lastRow)

    function rowAt(y: real): int {
        return indexAt(width / 2, Math.max(originY, Math.min(y, originY + contentHeight - 1)));
    }

    // A selection that has been scrolled out of sight starts again from what is in sight.
    function step(by: int): void {
        const first = rowAt(contentY + 1);
        const isInSight = selectedRow >= first && selectedRow <= rowAt(contentY + height);
        choose(isInSight ? selectedRow + by : first);
        forceActiveFocus();
    }

    function choose(row: int): void {
        posts.select(row);
        positionViewAtIndex(selectedRow, ListView.Contain);
    }

    function readOn(): void {
        if (current === null)
            step(0);
        else if (current.folded)
            current.unfolded = true;
        else if (current.y + current.height > contentY + height + 1)
            contentY = Math.min(contentY + 0.9 * height, current.y + current.height - height);
        else
            step(1);
    }

    model: posts
    selectedRow: posts.currentRow
    follows: false
    // A paragraph of Qt 6.4 that is used again keeps its former height.
    reuseItems: false
    Accessible.name: qsTr("Posts")
    onRowRequested: row => Math.abs(row - selectedRow) === 1 ? step(row - selectedRow) : choose(row)
    onEntered: app.browsing.openConversation(current?.postId ?? 0)
    onPlacingsChanged: {
        positionViewAtIndex(posts.placedRow, ListView.Beginning);
        settled.restart();
    }
    onContentYChanged: settled.start()
    onCountChanged: settled.start()
    onHeightChanged: settled.start()
    onVisibleChanged: settled.start()
    Keys.onSpacePressed: readOn()
    Keys.onMenuPressed: {
        if (current !== null)
            menu.openAt(current, false);
    }

    delegate: PostRow {
        width: root.width
        app: root.app
        selected: index === root.selectedRow
        onClicked: {
            root.posts.select(index);
            root.app.browsing.openConversation(postId);
        }
        onMenuRequested: place => {
            root.posts.select(index);
            place === null ? menu.popUp() : menu.openAt(place, false);
        }
    }

    LazyMenu {
        id: menu

        name: "timeline/PostMenu"
        initialProperties: ({list: root})
    }

    Timer {
        id: settled

        interval: 150
        onTriggered: root.looked(root.rowAt(root.contentY + 1), root.rowAt(root.contentY + root.height))
    }
}
