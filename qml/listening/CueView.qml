pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

// Chapters or a transcript. It follows the player, unless the reader has scrolled elsewhere.
ColumnLayout {
    id: root

    required property CueList cues
    // Null for chapters.
    readonly property TranscriptList transcript: cues as TranscriptList
    readonly property bool searchable: transcript !== null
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
    Picker {
        visible: options.length > 1
        text: qsTr("Language")
        options: root.transcript?.languages ?? []
        values: Array.from(options).map((name, index) => index)
        onPicked: chosen => root.transcript.chooseLanguage(chosen)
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
        // A row that is kept for later would bring the words of the other model.
        reuseItems: false
        Accessible.name: root.searchable ? qsTr("Transcript") : qsTr("Chapters")
        onRowRequested: row => root.cues.playFrom(row)
        onModelChanged: placing.restart()
        onCountChanged: placing.restart()
        onMovementStarted: follows = false
        onMovementEnded: follows = indexAt(0, contentY) <= selectedRow && (atYEnd || indexAt(0, contentY + height - 1) >= selectedRow)

        delegate: ListRow {
            id: row

            required property int index
            required property string time
            required property string speaker
            required property string words
            required property bool hasLink
            required property bool skipped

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
                        color: row.skipped ? Theme.secondaryText : Theme.text
                        font.pixelSize: Theme.readingSize * root.textScale
                        font.strikeout: row.skipped
                    }
                }

                IconButton {
                    objectName: "chapterLink " + row.index
                    Layout.preferredHeight: 22
                    visible: row.hasLink
                    text: qsTr("Open the chapter's link")
                    iconName: row.hasLink ? "external" : ""
                    onClicked: root.cues.openLink(row.index)
                }

                Tick {
                    objectName: "chapterTick " + row.index
                    Layout.preferredWidth: 18
                    Layout.preferredHeight: 18
                    visible: !root.searchable
                    checked: !row.skipped
                    Accessible.name: qsTr("Play %1").arg(row.words)
                    onToggled: root.cues.setSkipped(row.index, !checked)
                }
            }
        }

        // Rows may come after the current one is known.
        Timer {
            id: placing

            interval: 0
            onTriggered: {
                list.follows = true;
                if (list.selectedRow >= 0)
                    list.positionViewAtIndex(list.selectedRow, ListView.Center);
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
