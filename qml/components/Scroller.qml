import QtQuick
import QtQuick.Controls.Basic
import Latchkey

// Scrolls by the keys too, and keeps the control with the focus in view.
Flickable {
    id: root

    readonly property Item focused: Window.activeFocusItem

    function scrollBy(distance: real): void {
        contentY = Math.max(0, Math.min(contentY + distance, contentHeight - height));
    }

    function reveal(item: Item): void {
        let holder = item;
        while (holder && holder !== contentItem)
            holder = holder.parent;
        if (!holder || item.height > height)
            return;
        const top = item.mapToItem(root, 0, 0).y;
        scrollBy(Math.min(top - Theme.gap, Math.max(0, top + item.height + Theme.gap - height)));
    }

    clip: true
    boundsBehavior: Flickable.StopAtBounds
    ScrollBar.vertical: ThinScrollBar {}
    onFocusedChanged: reveal(focused)
    Keys.onUpPressed: scrollBy(-60)
    Keys.onDownPressed: scrollBy(60)
    Keys.onPressed: event => {
        if (event.key === Qt.Key_PageDown || event.key === Qt.Key_PageUp)
            scrollBy((event.key === Qt.Key_PageDown ? 0.9 : -0.9) * height);
    }
}
