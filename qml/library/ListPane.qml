pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

FocusScope {
    id: root

    required property AppModel app
    property bool offersBack: false

    signal back
    signal forward

    ColumnLayout {
        anchors.fill: parent
        spacing: 0

        ListBar {
            app: root.app
            offersBack: root.offersBack
            onBackRequested: root.back()
        }
        FeedHeader {
            Layout.fillWidth: true
            Layout.fillHeight: false
            Layout.margins: Theme.margin
            Layout.topMargin: 0
            visible: root.app.feed.feedId !== 0
            app: root.app
        }
        ListNotices {
            Layout.fillWidth: true
            app: root.app
        }
        Rule {}
        ItemList {
            Layout.fillWidth: true
            Layout.fillHeight: true
            focus: true
            app: root.app
            onEntered: selectedRow < 0 ? root.app.items.select(0) : root.forward()
        }
        OnlyIf {
            active: root.app.selection.pickedCount > 1

            BulkBar {
                app: root.app
            }
        }
    }
}
