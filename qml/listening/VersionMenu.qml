pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

PopupMenu {
    id: root

    required property NowPlayingView playing

    Repeater {
        model: root.playing.versions

        MenuEntry {
            required property int index
            required property string words
            required property bool inUse

            text: words
            chosen: inUse
            onTriggered: root.playing.chooseVersion(index)
        }
    }
}
