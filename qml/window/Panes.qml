import QtQuick
import QtQuick.Controls.Basic
import Latchkey
import Latchkey.Models

// Three panes side by side; as the window narrows, two, then one. A page takes the place of the last two.
SplitView {
    id: root

    required property AppModel app
    readonly property bool onPage: app.selection.page !== Selection.ListsPage
    readonly property int room: width >= Theme.threePaneWidth ? 3 : width >= Theme.twoPaneWidth ? 2 : 1
    readonly property int first: Math.max(0, (onPage ? Math.min(app.selection.pane, 1) : app.selection.pane) - room + 1)
    readonly property bool showsSecond: first <= 1 && first + room > 1
    readonly property Item focused: sidebar.activeFocus ? sidebar : list.activeFocus ? list : item.activeFocus ? item : page.activeFocus ? page : null
    readonly property bool strandsFocus: !onPage && page.activeFocus
    property Item lastFocused: sidebar

    function goTo(pane: int): void {
        app.selection.pane = pane;
        (pane === Selection.FeedsPane ? sidebar : onPage ? page : pane === Selection.ListPane ? list : item).forceActiveFocus();
    }

    // A pane that goes out of sight must not take the keys with it.
    onFirstChanged: {
        if (first > 0 && sidebar.activeFocus)
            (onPage ? page : first === 1 ? list : item).forceActiveFocus();
    }
    onFocusedChanged: lastFocused = focused ?? lastFocused
    onStrandsFocusChanged: {
        if (strandsFocus)
            refocusing.start();
    }
    onVisibleChanged: {
        if (visible)
            refocusing.start();
    }
    Keys.onPressed: event => {
        if (event.key !== (Theme.mirrored ? Qt.Key_Right : Qt.Key_Left))
            return;
        if (sidebar.activeFocus)
            sidebar.collapse();
        else
            goTo(item.activeFocus ? Selection.ListPane : Selection.FeedsPane);
    }
    // A SplitView of Qt 6.4 does not mirror, so it is turned as a whole, and each pane is turned back.
    transform: Flip {
        subject: root
    }
    Keys.onSpacePressed: {
        if (!onPage)
            item.readOn();
    }
    onResizingChanged: {
        if (resizing)
            return;
        if (sidebar.visible)
            app.windowState.remember("sidebarWidth", sidebar.width);
        if (list.visible && item.visible)
            app.windowState.remember("listWidth", list.width);
    }

    Timer {
        id: refocusing

        interval: 0
        onTriggered: root.lastFocused.visible ? root.lastFocused.forceActiveFocus() : root.goTo(root.app.selection.pane)
    }

    handle: Rectangle {
        implicitWidth: 1
        color: Theme.line
        containmentMask: Item {
            x: -3
            width: 7
            height: 10000
        }
    }

    Sidebar {
        id: sidebar

        transform: Flip {
            subject: sidebar
        }

        SplitView.preferredWidth: root.app.windowState.sidebarWidth
        SplitView.minimumWidth: 220
        SplitView.fillWidth: !root.showsSecond
        visible: root.first === 0
        focus: true
        app: root.app
        onForward: root.goTo(Selection.ListPane)
    }

    ListPane {
        id: list

        transform: Flip {
            subject: list
        }

        SplitView.preferredWidth: root.app.windowState.listWidth || (root.room === 3 ? 390 : 320)
        SplitView.minimumWidth: 300
        SplitView.fillWidth: visible && !item.visible
        visible: root.showsSecond && !root.onPage
        app: root.app
        offersBack: !sidebar.visible
        onBack: root.goTo(Selection.FeedsPane)
        onForward: root.goTo(Selection.ItemPane)
    }

    ItemPane {
        id: item

        transform: Flip {
            subject: item
        }

        SplitView.minimumWidth: 340
        SplitView.fillWidth: visible
        visible: root.first + root.room > 2 && !root.onPage
        app: root.app
        offersBack: !list.visible
        onBack: root.goTo(Selection.ListPane)
    }

    Lazy {
        id: page

        transform: Flip {
            subject: page
        }

        SplitView.fillWidth: visible
        visible: root.showsSecond && root.onPage
        file: root.app.selection.pageFile === "" ? "" : Qt.resolvedUrl("../" + root.app.selection.pageFile)
        initialProperties: ({app: root.app, focus: true})
    }
}
