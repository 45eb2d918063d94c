pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import Latchkey
import Latchkey.Models

GridView {
    id: root

    required property ShowGrid shows
    property bool compact: false
    // One of two sizes, so that the small copies of the covers serve again.
    readonly property int coverSize: !compact && width > 560 ? 160 : 112
    readonly property int columns: Math.max(1, Math.floor(width / (coverSize + 2.5 * Theme.gap)))

    // `place` is null when it is asked for with the pointer.
    signal menuRequested(int feed, Item place)

    cellWidth: Math.floor(width / columns)
    cellHeight: coverSize + 3 * Theme.gap + 2.6 * Theme.bodySize
    clip: true
    cacheBuffer: 0
    activeFocusOnTab: true
    boundsBehavior: Flickable.StopAtBounds
    ScrollBar.vertical: ThinScrollBar {}
    Accessible.role: Accessible.List
    Accessible.name: qsTr("Shows")
    Keys.onReturnPressed: shows.open((currentItem as ShowCover)?.feedId ?? 0)
    Keys.onMenuPressed: menuRequested((currentItem as ShowCover)?.feedId ?? 0, currentItem)
    Keys.enabled: currentItem !== null
    // A newer Qt makes no cover current in a grid that began empty.
    onCountChanged: {
        if (count > 0 && currentIndex < 0)
            currentIndex = 0;
    }
    onCurrentItemChanged: {
        if (activeFocus)
            Announcer.presentRow(currentItem);
    }
    onActiveFocusChanged: {
        if (activeFocus)
            Announcer.presentRow(currentItem);
    }

    delegate: ShowCover {
        width: root.cellWidth
        height: root.cellHeight
        size: root.coverSize
        selected: root.activeFocus && index === root.currentIndex
        onClicked: root.shows.open(feedId)
        onMenuRequested: root.menuRequested(feedId, null)
    }
}
