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
        text: root.flow.words
        onCleared: {
            clear();
            root.flow.search("");
        }
    }
    Remark {
        visible: !root.previews && root.flow.words === ""
        text: qsTr("What you search for is sent to %1.").arg(root.flow.host)
    }
    Picker {
        objectName: "genre"
        visible: !root.previews && root.flow.words === ""
        text: qsTr("Popular in %1").arg(root.flow.country)
        // Apple's numbers.
        values: [0, 1301, 1321, 1303, 1304, 1483, 1512, 1487, 1305, 1502, 1310, 1489, 1314, 1533, 1324, 1545, 1318, 1488, 1309]
        options: [qsTr("All genres"), qsTr("Arts"), qsTr("Business"), qsTr("Comedy"), qsTr("Education"), qsTr("Fiction"),
                  qsTr("Health"), qsTr("History", "genre"), qsTr("Children and family"), qsTr("Leisure"), qsTr("Music"), qsTr("News"),
                  qsTr("Religion"), qsTr("Science"), qsTr("Society and culture"), qsTr("Sport"), qsTr("Technology"),
                  qsTr("True crime"), qsTr("TV and film")]
        value: root.flow.genre
        onPicked: chosen => root.flow.browse(chosen)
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
