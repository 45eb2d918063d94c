import QtQuick
import Latchkey.Models

// Tells a screen reader of a change that others see at a glance. It shows nothing.
Item {
    id: root

    property string words

    width: 1
    height: 1
    visible: words !== ""
    Accessible.role: Accessible.Notification
    Accessible.name: words
    onWordsChanged: Announcer.announce(root)
}
