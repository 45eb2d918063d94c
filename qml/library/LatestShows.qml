import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

// Fills the pane beside a list that spans feeds.
ColumnLayout {
    id: root

    required property AppModel app

    objectName: "latestShows"
    spacing: Theme.gap
    Component.onDestruction: app.shows.countViews(soon.running ? 0 : -1)

    // Not before the list itself is there.
    Timer {
        id: soon

        interval: 200
        running: true
        onTriggered: root.app.shows.countViews(1)
    }

    Heading {
        Layout.leftMargin: Theme.margin + Theme.gap
        text: qsTr("Latest shows")
    }

    CoverGrid {
        Layout.fillWidth: true
        Layout.fillHeight: true
        Layout.leftMargin: Theme.margin
        Layout.rightMargin: Theme.margin
        compact: true
        shows: root.app.shows
        model: root.app.shows.latest
    }
}
