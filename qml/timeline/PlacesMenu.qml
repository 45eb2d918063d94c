pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

PopupMenu {
    id: root

    required property BrowseView browsing

    MenuEntry {
        text: qsTr("Bookmarks")
        onTriggered: root.browsing.openBookmarks()
    }

    Repeater {
        model: root.browsing.lists

        MenuEntry {
            required property int index
            required property string title

            text: title
            onTriggered: root.browsing.openList(index)
        }
    }
}
