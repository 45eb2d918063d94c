pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

ColumnLayout {
    id: root

    required property AppModel app
    readonly property NowPlayingView playing: app.nowPlaying
    readonly property CueList chapters: app.player.chapters

    spacing: 0

    Row {
        spacing: Theme.gap

        Tab {
            visible: root.chapters.starts.length > 0
            text: qsTr("Chapters")
            checked: root.playing.tab === NowPlayingView.Chapters
            onClicked: root.playing.tab = NowPlayingView.Chapters
        }

        Tab {
            visible: root.playing.hasTranscript
            text: qsTr("Transcript")
            checked: root.playing.tab === NowPlayingView.Transcript
            onClicked: root.playing.tab = NowPlayingView.Transcript
        }

        Tab {
            text: qsTr("Up next")
            checked: root.playing.tab === NowPlayingView.UpNext
            onClicked: root.playing.tab = NowPlayingView.UpNext
        }
    }

    Rule {
        Layout.bottomMargin: Theme.gap
    }

    CueView {
        Layout.fillWidth: true
        Layout.fillHeight: true
        visible: root.playing.tab !== NowPlayingView.UpNext
        cues: root.playing.tab === NowPlayingView.Transcript ? root.playing.transcript : root.chapters
    }

    Scroller {
        id: queue

        objectName: "upNext"
        Layout.fillWidth: true
        Layout.fillHeight: true
        visible: root.playing.tab === NowPlayingView.UpNext
        contentHeight: tiles.height + Theme.margin

        Column {
            id: tiles

            x: 2
            y: 2
            spacing: 6

            Repeater {
                model: root.playing.upNext

                Tile {
                    required property int itemId
                    required property string name
                    required property string details
                    required property url picture

                    width: queue.width - 4
                    title: name
                    subtitle: details
                    artwork: picture
                    artworkName: details
                    onClicked: root.app.player.toggle(itemId)
                }
            }
        }

        EmptyState {
            width: queue.width
            height: queue.height
            visible: root.playing.upNext.count === 0
            iconName: "queue"
            title: qsTr("Nothing comes next")
            text: qsTr("Episodes that you add play one after another.")
        }
    }
}
