import QtQuick
import QtQuick.Controls.Basic
import Latchkey
import Latchkey.Models

// A list whose selection lives in its model. The keys ask for a row, and the view follows the answer.
ListView {
    id: root

    required property int selectedRow

    property bool follows: true
    // The listener is scrolling, and not the list following its selection.
    readonly property bool scrolling: moving || scrollBar.pressed

    signal rowRequested(int row)
    signal rangeRequested(int row)
    signal allRequested
    signal entered

    function request(row: int, modifiers: int): void {
        const bounded = Math.max(0, Math.min(row, count - 1));
        if (bounded !== selectedRow)
            (modifiers & Qt.ShiftModifier) !== 0 ? rangeRequested(bounded) : rowRequested(bounded);
    }

    clip: true
    reuseItems: true
    currentIndex: -1
    keyNavigationEnabled: false
    activeFocusOnTab: true
    boundsBehavior: Flickable.StopAtBounds
    bottomMargin: Theme.gap
    ScrollBar.vertical: ThinScrollBar {
        id: scrollBar
    }
    Accessible.role: Accessible.List

    onSelectedRowChanged: {
        if (selectedRow >= 0 && follows)
            positionViewAtIndex(selectedRow, ListView.Contain);
        naming.presentSoon();
    }
    onCountChanged: naming.restart()
    contentItem.onChildrenChanged: {
        if (naming.isOwed)
            naming.restart();
    }
    onActiveFocusChanged: {
        if (activeFocus)
            naming.presentSoon();
    }
    Keys.onPressed: event => {
        const moves = new Map([[Qt.Key_Up, -1], [Qt.Key_Down, 1], [Qt.Key_PageUp, -10], [Qt.Key_PageDown, 10], [Qt.Key_Home, -count], [Qt.Key_End, count]]);
        const enters = event.key === (Theme.mirrored ? Qt.Key_Left : Qt.Key_Right);
        event.accepted = enters || moves.has(event.key);
        if (enters)
            entered();
        else if (event.accepted)
            request(selectedRow + moves.get(event.key), event.modifiers);
        else if (event.matches(StandardKey.SelectAll))
            allRequested();
    }
    Keys.onReturnPressed: entered()

    // Shortcuts and dialogs move the selection while the focus is elsewhere.
    Spoken {
        id: elsewhere

        parent: root
    }

    // A row may be selected before the view has made it.
    Timer {
        id: naming

        property bool isOwed: false

        function presentSoon(): void {
            isOwed = true;
            restart();
        }

        interval: 0
        onTriggered: {
            root.forceLayout();
            const row = root.itemAtIndex(root.selectedRow);
            elsewhere.words = root.activeFocus ? "" : row?.Accessible.name ?? "";
            if (root.activeFocus && isOwed)
                Announcer.presentRow(row);
            isOwed = isOwed && row === null && root.selectedRow >= 0;
        }
    }

    // A selected row shows the focus by itself.
    FocusRing {
        anchors.margins: 2
        border.width: 1
        opacity: 0.6
        visible: root.activeFocus && root.selectedRow < 0
    }
}
