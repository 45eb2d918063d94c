pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

ApplicationWindow {
    id: window

    required property AppModel app
    readonly property bool welcomes: !app.sidebar.hasFeeds && app.selection.page === Selection.ListsPage
    readonly property bool isFullScreen: app.nowPlaying.fullScreen
    property bool wasMaximised: false

    function rememberShape(): void {
        if (!isFullScreen && (window.visibility === Window.Windowed || window.visibility === Window.Maximized))
            app.windowState.rememberShape(width, height, window.visibility === Window.Maximized);
    }

    width: Math.min(app.windowState.width, Screen.desktopAvailableWidth)
    height: Math.min(app.windowState.height, Screen.desktopAvailableHeight)
    minimumWidth: 380
    minimumHeight: 460
    visible: true
    title: app.sidebar.hasFeeds ? qsTr("%1 – Latchkey").arg(app.feed.title) : qsTr("Latchkey")
    color: Theme.surface
    font.pixelSize: Theme.bodySize
    LayoutMirroring.enabled: Theme.mirrored
    LayoutMirroring.childrenInherit: true
    onWidthChanged: rememberShape()
    onHeightChanged: rememberShape()
    onVisibilityChanged: rememberShape()
    onIsFullScreenChanged: {
        if (isFullScreen)
            wasMaximised = window.visibility === Window.Maximized;
        isFullScreen ? showFullScreen() : wasMaximised ? showMaximized() : showNormal();
    }
    onClosing: close => {
        close.accepted = !tray.wanted;
        if (tray.wanted)
            hide();
    }
    Component.onCompleted: {
        if (app.windowState.maximised)
            showMaximized();
    }

    Lazy {
        id: tray

        wanted: window.app.tray.present && window.app.settings.values["local/tray"] !== 0
        file: Qt.resolvedUrl("Tray.qml")
        initialProperties: ({app: window.app, window: window})
    }

    // The window manager may end full screen. While it begins that, it may still report the old state.
    Timer {
        interval: 500
        running: window.isFullScreen && (window.visibility === Window.Windowed || window.visibility === Window.Maximized)
        onTriggered: window.app.nowPlaying.fullScreen = false
    }

    Binding {
        target: Theme
        property: "dark"
        value: window.app.appearance.dark
    }

    ColumnLayout {
        anchors.fill: parent
        spacing: 0
        // From the player bar, which is beside Now playing and not in it.
        Keys.onEscapePressed: event => {
            event.accepted = window.app.nowPlaying.shown;
            window.app.nowPlaying.shown = false;
        }

        Item {
            Layout.fillWidth: true
            Layout.fillHeight: true

            OnlyIf {
                active: !window.welcomes

                Panes {
                    anchors.fill: parent
                    visible: !window.app.nowPlaying.shown
                    app: window.app
                }
            }

            OnlyIf {
                active: window.welcomes

                Welcome {
                    anchors.fill: parent
                    visible: !window.app.nowPlaying.shown
                    app: window.app
                }
            }

            Lazy {
                anchors.fill: parent
                wanted: window.app.nowPlaying.shown
                file: Qt.resolvedUrl("listening/NowPlaying.qml")
                initialProperties: ({app: window.app})
            }

            Lazy {
                anchors.right: parent.right
                anchors.bottom: parent.bottom
                anchors.margins: Theme.margin
                wanted: window.app.player.showsPicture && !window.app.nowPlaying.shown
                file: Qt.resolvedUrl("listening/SmallVideo.qml")
                initialProperties: ({app: window.app})
            }

            Toast {
                anchors.horizontalCenter: parent.horizontalCenter
                anchors.bottom: parent.bottom
                anchors.bottomMargin: Theme.margin
                width: Math.min(implicitWidth, parent.width - 2 * Theme.margin, 620)
                messages: window.app.messages
            }
        }

        Lazy {
            Layout.fillWidth: true
            wanted: window.app.player.itemId !== 0
            visible: wanted && !window.isFullScreen
            file: Qt.resolvedUrl("listening/PlayerBar.qml")
            initialProperties: ({app: window.app})
        }
    }

    DropArea {
        id: dropArea

        anchors.fill: parent
        keys: ["text/uri-list", "text/plain"]
        onDropped: drop => {
            drop.accept(Qt.CopyAction);
            window.app.open(drop.hasUrls ? drop.getDataAsString("text/uri-list") : drop.text);
        }

        FocusRing {
            anchors.margins: Theme.tight
            visible: dropArea.containsDrag
        }
    }
    Dialogs {
        app: window.app
        shortcuts: keys
    }

    Shortcuts {
        id: keys
        app: window.app
    }
}
