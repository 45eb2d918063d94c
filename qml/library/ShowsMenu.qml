pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

PopupMenu {
    id: root

    required property ShowGrid shows

    Repeater {
        model: [qsTr("By name"), qsTr("Newest first"), qsTr("Most unread first"), qsTr("Most listened to first")]

        MenuEntry {
            required property int index
            required property string modelData

            text: modelData
            chosen: root.shows.order === index
            onTriggered: root.shows.order = index
        }
    }

    MenuRule {}

    Repeater {
        model: [qsTr("All"), qsTr("Podcasts"), qsTr("Blogs and news"), qsTr("With something unread"), qsTr("With a membership")]

        MenuEntry {
            required property int index
            required property string modelData

            text: modelData
            chosen: root.shows.only === index
            onTriggered: root.shows.only = index
        }
    }
}
