pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

FocusScope {
    id: root

    required property AppModel app
    readonly property PlayerView player: app.player
    readonly property NowPlayingView playing: app.nowPlaying
    readonly property bool fullScreen: playing.fullScreen
    readonly property bool sideBySide: width >= 860 || width > 1.5 * height
    // What is left for the stage and the tabs.
    readonly property int edge: width >= Theme.twoPaneWidth ? 1.5 * Theme.margin : Theme.margin
    readonly property real roomWidth: width - 2 * edge
    readonly property real roomHeight: height - Theme.barHeight - Theme.margin

    objectName: "nowPlayingView"
    Component.onCompleted: forceActiveFocus()
    Keys.onEscapePressed: fullScreen ? playing.fullScreen = false : playing.shown = false
    Keys.onSpacePressed: player.playOrPause()
    Keys.onLeftPressed: player.skipBack()
    Keys.onRightPressed: player.skipForward()
    Accessible.role: Accessible.Pane
    Accessible.name: qsTr("Now playing")

    Rectangle {
        anchors.fill: parent
        visible: root.fullScreen
        color: "black"
    }

    ColumnLayout {
        width: root.width
        visible: !root.fullScreen

        PaneBar {
            IconButton {
                objectName: "closeNowPlaying"
                text: qsTr("Close")
                iconName: "down"
                onClicked: root.playing.shown = false
            }

            Words {
                Layout.fillWidth: true
                Layout.leftMargin: Theme.tight
                text: qsTr("Now playing")
                font.weight: Font.DemiBold
            }

            StageButtons {
                app: root.app
            }
        }
    }

    Stage {
        id: stage

        x: root.fullScreen ? 0 : Theme.mirrored && root.sideBySide ? root.width - root.edge - width : root.edge
        y: root.fullScreen ? 0 : Theme.barHeight
        width: root.fullScreen ? root.width
               : root.sideBySide ? root.roomWidth - root.edge - Math.min(Math.max(300, 0.3 * root.width), 440) : root.roomWidth
        height: root.fullScreen ? root.height
                : Math.round(root.sideBySide ? root.roomHeight - titles.height - Theme.margin : 0.44 * root.roomHeight)
        app: root.app
    }

    ColumnLayout {
        id: titles

        x: stage.x
        y: stage.y + stage.height + Theme.margin
        width: stage.width
        visible: !root.fullScreen
        spacing: 0

        Banner {
            Layout.bottomMargin: Theme.gap
            text: root.player.pictureBroken ? qsTr("The picture is in a format that cannot be shown, so there is sound only.")
                : root.player.soundBroken ? qsTr("The sound of this video cannot be played.") : ""
        }

        Heading {
            text: root.player.title
            font.pixelSize: root.sideBySide ? Theme.titleSize : Theme.headingSize
            font.weight: Font.Bold
            maximumLineCount: 2
            elide: Text.ElideRight
            horizontalAlignment: Text.AlignHCenter
        }

        ActionButton {
            objectName: "showEpisode"
            Layout.alignment: Qt.AlignHCenter
            Layout.maximumWidth: stage.width
            look: ActionButton.Quiet
            text: root.player.feedTitle
            Accessible.name: qsTr("Show the episode %1").arg(root.player.title)
            onClicked: root.player.showEpisode()
        }
    }

    PlayingTabs {
        x: !root.sideBySide || Theme.mirrored ? root.edge : stage.x + stage.width + root.edge
        y: root.sideBySide ? stage.y : titles.y + titles.height + Theme.gap
        width: root.sideBySide ? root.roomWidth - stage.width - root.edge : root.roomWidth
        height: root.height - y
        visible: !root.fullScreen
        app: root.app
    }

    OnlyIf {
        active: root.fullScreen

        FullScreenControls {
            anchors.fill: parent
            app: root.app
        }
    }
}
