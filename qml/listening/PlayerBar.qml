import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Rectangle {
    id: root

    required property AppModel app
    readonly property PlayerView player: app.player
    readonly property bool narrow: width < Theme.twoPaneWidth

    implicitHeight: grid.implicitHeight + 20
    color: Theme.sidebar

    // The whole bar opens the large view, wherever it has no control.
    MouseArea {
        anchors.fill: parent
        onClicked: root.app.nowPlaying.shown = true
    }

    Rule {
        width: parent.width
    }

    Spoken {
        words: root.player.playing ? qsTr("Playing %1").arg(root.player.title) : qsTr("Paused")
    }

    GridLayout {
        id: grid

        x: 14
        y: 10
        width: parent.width - 28
        columns: root.narrow ? 2 : 4
        columnSpacing: root.narrow ? Theme.gap : 20
        rowSpacing: 0

        AbstractButton {
            id: nowPlaying

            objectName: "openNowPlaying"
            Layout.fillWidth: root.narrow
            Layout.preferredWidth: Math.min(300, root.width * 0.24)
            Layout.preferredHeight: 48
            focusPolicy: Qt.TabFocus
            background: FocusRing {
                visible: nowPlaying.visualFocus
            }
            Accessible.role: Accessible.Button
            Accessible.name: qsTr("Now playing: %1").arg(root.player.title)
            onClicked: root.app.nowPlaying.shown = !root.app.nowPlaying.shown

            contentItem: RowLayout {
                spacing: 10

                Artwork {
                    source: root.player.artwork
                    title: root.player.feedTitle
                    size: 48
                }
                ColumnLayout {
                    Layout.fillHeight: false
                    spacing: 1

                    Words {
                        objectName: "nowPlaying"
                        Layout.fillWidth: true
                        text: root.player.title
                        font.weight: Font.DemiBold
                    }
                    SmallWords {
                        Layout.fillWidth: true
                        text: root.player.chapters.currentText || root.player.feedTitle
                    }
                }
            }
        }

        Transport {
            player: root.player
        }

        RowLayout {
            // Time runs to the right in every language.
            LayoutMirroring.enabled: false
            LayoutMirroring.childrenInherit: true
            spacing: 10

            SmallWords {
                Layout.minimumWidth: total.implicitWidth
                text: root.player.timeText(root.player.live ? root.player.position : seekBar.value)
                horizontalAlignment: Text.AlignRight
            }
            Track {
                id: seekBar

                objectName: "seekBar"
                Layout.fillWidth: true
                enabled: root.player.duration > 0
                marks: root.player.chapters.starts
                to: Math.max(1, root.player.duration)
                Accessible.name: qsTr("Position")
                Keys.onLeftPressed: root.player.skipBack()
                Keys.onRightPressed: root.player.skipForward()
                onPressedChanged: {
                    if (!pressed)
                        root.player.seek(valueAt(position));
                }

                Binding on value {
                    when: !seekBar.pressed
                    value: root.player.live ? seekBar.to : Math.min(root.player.position, seekBar.to)
                    restoreMode: Binding.RestoreNone
                    delayed: true
                }
            }
            SmallWords {
                id: total

                text: root.player.live ? qsTr("Live") : root.player.duration > 0 ? root.player.timeText(root.player.duration) : "–:––"
            }
        }

        RowLayout {
            Layout.fillWidth: false
            Layout.alignment: Qt.AlignRight
            spacing: 6

            SleepButton {
                sleep: root.app.sleep
            }

            SpeedButton {
                player: root.player
                settings: root.app.settings
            }
            IconButton {
                id: output

                objectName: "output"
                text: qsTr("Sound output")
                iconName: "volume"
                Accessible.role: Accessible.ButtonMenu
                onClicked: outputs.openAt(output, true)

                LazyMenu {
                    id: outputs

                    name: "listening/OutputMenu"
                    initialProperties: ({output: root.app.output, player: root.player})
                }
            }
            Track {
                id: volume

                LayoutMirroring.enabled: false

                Layout.preferredWidth: 76
                visible: root.width >= Theme.threePaneWidth
                value: root.player.volume
                Accessible.name: qsTr("Volume")
                onMoved: root.player.volume = value
            }
        }
    }
}
