pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

PopupMenu {
    id: root

    required property ArticleView view

    Repeater {
        model: root.view.targets

        MenuEntry {
            required property int index
            required property string words

            text: words
            onTriggered: root.view.activateOffered(index)
        }
    }
}
