import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

// The chosen item, or else an overview of the list.
FocusScope {
    id: root

    required property AppModel app
    readonly property bool hasItem: app.item.itemId !== 0
    property bool offersBack: false

    signal back
    signal readingOn

    function readOn(): void {
        hasItem ? readingOn() : app.unread.next();
    }

    onHasItemChanged: page.wanted = true
    Component.onCompleted: page.wanted = hasItem

    ColumnLayout {
        anchors.fill: parent
        visible: !root.hasItem
        spacing: 0

        PaneBar {
            offersBack: root.offersBack
            onBackRequested: root.back()

            Item {
                Layout.fillWidth: true
            }
        }

        Lazy {
            Layout.fillWidth: true
            Layout.fillHeight: true
            wanted: visible
            focus: visible
            file: Qt.resolvedUrl(root.app.feed.feedId !== 0 ? "../library/ShowPane.qml"
                                 : root.app.items.isHistory ? "../listening/StatisticsPane.qml" : "../library/LatestShows.qml")
            initialProperties: ({app: root.app, focus: true})
        }
    }

    // Kept from the first item on.
    Lazy {
        id: page

        anchors.fill: parent
        wanted: false
        visible: root.hasItem
        focus: root.hasItem
        file: Qt.resolvedUrl("ItemPage.qml")
        initialProperties: ({pane: root, focus: true})
    }
}
