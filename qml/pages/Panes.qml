import QtQuick
import QtQuick.Controls.Basic
import Latchkey
import Latchkey.Models

// Three panes side by side; as the window narrows, two, then one.
SplitView {
    id: root

    required property AppModel app
    readonly property int room: width >= Theme.threePaneWidth ? 3 : width >= Theme.twoPaneWidth ? 2 : 1
    readonly property int first: Math.max(0, app.selection.pane - room + 1)

    function goTo(pane: int): void {
        app.selection.pane = pane;
        [sidebar, list, item][pane].forceActiveFocus();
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

        SplitView.preferredWidth: 276
        SplitView.minimumWidth: 220
        SplitView.fillWidth: !list.visible
        visible: root.first === 0
        focus: true
        app: root.app
        onForward: root.goTo(Selection.ListPane)
    }

    ListPane {
        id: list

        SplitView.preferredWidth: root.room === 3 ? 390 : 320
        SplitView.minimumWidth: 300
        SplitView.fillWidth: visible && !item.visible
        visible: root.first <= 1 && root.first + root.room > 1
        app: root.app
        offersBack: !sidebar.visible
        onBack: root.goTo(Selection.FeedsPane)
        onForward: root.goTo(Selection.ItemPane)
    }

    ItemPane {
        id: item

        SplitView.minimumWidth: 340
        SplitView.fillWidth: visible
        visible: root.first + root.room > 2
        item: root.app.item
        player: root.app.player
        offersBack: !list.visible
        onBack: root.goTo(Selection.ListPane)
    }
}
