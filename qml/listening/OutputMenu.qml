pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

PopupMenu {
    id: root

    required property OutputView output

    onAboutToShow: output.look()

    Repeater {
        model: root.output.outputs

        MenuEntry {
            required property string name
            required property string words
            required property bool inUse

            text: words
            chosen: inUse
            onTriggered: root.output.choose(name)
        }
    }
}
