pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

PopupMenu {
    id: root

    required property ItemView item

    Repeater {
        model: root.item.links

        MenuEntry {
            required property string words
            required property string link

            text: words
            onTriggered: root.item.followLink(link)
        }
    }
}
