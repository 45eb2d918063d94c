pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property DirectoryFlow flow
    readonly property bool previews: flow.title !== ""

    title: previews ? flow.title : qsTr("Find a podcast")
    acceptText: previews ? qsTr("Subscribe") : qsTr("Search")
    dismissText: previews ? qsTr("Back") : qsTr("Cancel")
    canAccept: previews ? flow.canSubscribe : words.text.trim() !== ""
    busy: flow.busy
    onAccepted: previews ? flow.subscribe() : flow.search(words.text)
    onDismissed: flow.back()
    onOpened: words.forceActiveFocus()

    SearchField {
        id: words

        objectName: "showName"
        visible: !root.previews
        placeholderText: qsTr("Name of a show")
        onAccepted: root.accepted()
        onCleared: clear()
    }
    Remark {
        visible: !root.previews && root.flow.results.count === 0
        text: qsTr("What you search for is sent to %1.").arg(root.flow.host)
    }
    Banner {
        text: root.flow.error
    }
    Repeater {
        model: root.flow.results

        Tile {
            required property int index
            required property string name
            required property string details
            required property url picture

            visible: !root.previews
            title: name
            subtitle: details
            artwork: picture
            onClicked: root.flow.preview(index)
        }
    }
    RowLayout {
        visible: root.previews
        spacing: 14

        Artwork {
            Layout.alignment: Qt.AlignTop
            source: root.flow.artwork
            title: root.flow.title
            size: 96
        }
        Paragraph {
            Layout.alignment: Qt.AlignTop
            text: (root.flow.author + "\n" + root.flow.description).trim()
            maximumLineCount: 8
            elide: Text.ElideRight
        }
    }
    Repeater {
        model: root.flow.episodes

        Column {
            id: episode

            required property string name
            required property string details

            Layout.fillWidth: true
            visible: root.previews

            Words {
                width: episode.width
                text: episode.name
                font.weight: Font.DemiBold
            }
            SmallWords {
                text: episode.details
            }
        }
    }
}
