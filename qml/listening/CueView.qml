pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

// Chapters or a transcript. It follows the player, unless the reader has scrolled elsewhere.
ColumnLayout {
    id: root

    required property CueList cues
    property bool searchable: false
    property real textScale: 1

    spacing: Theme.gap

    SearchField {
        objectName: "transcriptSearch"
        visible: root.searchable && root.cues.problem === ""
        text: root.cues.filter
        placeholderText: qsTr("Search the transcript")
        onTextEdited: root.cues.filter = text
        onCleared: root.cues.filter = ""
    }
    Banner {
        text: root.cues.problem
    }
    RowList {
        id: list

        objectName: "cues"
        Layout.fillWidth: true
        Layout.fillHeight: true
        Layout.leftMargin: -Theme.gap
        Layout.rightMargin: -Theme.gap
        model: root.cues
        selectedRow: root.cues.currentRow
        Accessible.name: root.searchable ? qsTr("Transcript") : qsTr("Chapters")
        onRowRequested: row => root.cues.playFrom(row)
        onMovementStarted: follows = false
        onMovementEnded: follows = indexAt(0, contentY) <= selectedRow && (atYEnd || indexAt(0, contentY + height - 1) >= selectedRow)

        delegate: ListRow {
            id: row

            required property int index
            required property string time
            required property string speaker
            required property string words

            selected: index === list.selectedRow
            horizontalPadding: Theme.margin
            verticalPadding: Theme.gap
            Accessible.name: time + " " + speaker + " " + words
            onClicked: {
                list.follows = true;
                root.cues.playFrom(index);
            }

            contentItem: RowLayout {
                spacing: 12

                SmallWords {
                    Layout.alignment: Qt.AlignTop
                    Layout.topMargin: 2
                    Layout.minimumWidth: Theme.smallSize * 3.6
                    text: row.time
                    horizontalAlignment: Text.AlignRight
                }
                ColumnLayout {
                    spacing: 2

                    Paragraph {
                        text: row.speaker
                        color: Theme.accent
                        font.weight: Font.DemiBold
                    }
                    Paragraph {
                        text: row.words
                        font.pixelSize: Theme.readingSize * root.textScale
                    }
                }
            }
        }

        Spinner {
            anchors.centerIn: parent
            visible: root.cues.loading
        }
        EmptyState {
            anchors.fill: parent
            visible: list.count === 0 && root.cues.filter !== ""
            iconName: "search"
            title: qsTr("Nothing found")
        }
    }
}
