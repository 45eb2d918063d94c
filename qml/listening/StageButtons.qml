import QtQuick
import Latchkey
import Latchkey.Models

Row {
    id: root

    required property AppModel app
    readonly property PlayerView player: app.player
    readonly property NowPlayingView playing: app.nowPlaying
    readonly property bool showsCaptions: app.settings.values["player/captions"] === 1

    spacing: 2

    ActionButton {
        objectName: "togglePicture"
        visible: root.player.offersPicture
        look: ActionButton.Quiet
        iconName: root.player.showsPicture ? "headphones" : "video"
        text: root.player.showsPicture ? qsTr("Sound only") : qsTr("Watch")
        onClicked: root.player.showsPicture = !root.player.showsPicture
    }

    IconButton {
        objectName: "captions"
        visible: root.player.showsPicture && root.playing.hasTranscript
        text: root.showsCaptions ? qsTr("Hide the captions") : qsTr("Show captions")
        iconName: "captions"
        iconColor: root.showsCaptions ? Theme.accent : Theme.secondaryText
        onClicked: root.app.settings.set("player/captions", root.showsCaptions ? 0 : 1)
    }

    MenuButton {
        objectName: "versions"
        visible: root.playing.versions.count > 0
        text: qsTr("Other versions")
        iconName: "filter"
        menu: "listening/VersionMenu"
        menuProperties: ({playing: root.playing})
    }

    IconButton {
        objectName: "addBookmark"
        visible: !root.player.live
        text: qsTr("Bookmark this moment")
        iconName: "bookmark"
        onClicked: root.app.bookmarks.add()
    }

    IconButton {
        objectName: "fullScreen"
        visible: root.player.showsPicture || root.playing.fullScreen
        text: root.playing.fullScreen ? qsTr("Leave full screen") : qsTr("Full screen")
        iconName: "full-screen"
        onClicked: root.playing.fullScreen = !root.playing.fullScreen
    }
}
