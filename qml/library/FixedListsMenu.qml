pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

// Which lists the sidebar has.
PopupMenu {
    id: root

    required property SidebarModel sidebar

    Repeater {
        model: root.sidebar.fixedLists

        MenuEntry {
            required property string name
            required property string words
            required property bool shown

            text: words
            chosen: shown
            onTriggered: root.sidebar.toggleHidden(name)
        }
    }
}
