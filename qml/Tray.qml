import QtQuick
import Qt.labs.platform as Platform
import Latchkey.Models

Platform.SystemTrayIcon {
    id: root

    required property AppModel app
    required property Window window

    function present(): void {
        window.visible = true;
        window.raise();
        window.requestActivate();
    }

    visible: true
    icon.source: "qrc:/resources/latchkey.svg"
    tooltip: qsTr("Latchkey")
    onActivated: reason => {
        if (reason === Platform.SystemTrayIcon.MiddleClick)
            app.player.playOrPause();
        else if (reason === Platform.SystemTrayIcon.Trigger)
            window.visible ? window.hide() : present();
    }
    // The tray may vanish while it is the only way back.
    Component.onDestruction: window.visible = true

    menu: Platform.Menu {
        Platform.MenuItem {
            text: qsTr("Show Latchkey")
            onTriggered: root.present()
        }
        Platform.MenuItem {
            text: root.app.player.playing ? qsTr("Pause") : qsTr("Play")
            onTriggered: root.app.player.playOrPause()
        }
        Platform.MenuItem {
            text: qsTr("Refresh all")
            onTriggered: root.app.upkeep.refreshAll()
        }
        Platform.MenuItem {
            text: qsTr("Quit")
            onTriggered: Qt.exit(0)
        }
    }
}
