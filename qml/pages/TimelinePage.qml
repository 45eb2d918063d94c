pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

FocusScope {
    id: root

    required property AppModel app
    readonly property TimelineView timeline: app.timeline

    ColumnLayout {
        anchors.fill: parent
        spacing: 0

        PageBar {
            app: root.app
            title: qsTr("Timeline")

            Spinner {
                visible: root.timeline.busy
            }

            IconButton {
                text: qsTr("To the newest post")
                iconName: "up"
                onClicked: list.positionViewAtBeginning()
            }

            IconButton {
                objectName: "refreshTimeline"
                text: qsTr("Refresh")
                iconName: "refresh"
                onClicked: root.timeline.refresh()
            }

            IconButton {
                objectName: "sources"
                text: qsTr("Account and publishers")
                iconName: "person"
                onClicked: root.app.fediverse.open()
            }
        }

        Banner {
            objectName: "timelineBanner"
            Layout.margins: Theme.gap
            text: root.timeline.error

            SmallButton {
                visible: root.timeline.needsLogin
                look: ActionButton.Quiet
                text: qsTr("Log in again")
                onClicked: root.app.fediverse.open()
            }
        }

        ListView {
            id: list

            function rowAt(y: real): int {
                return indexAt(width / 2, Math.max(originY, Math.min(y, originY + contentHeight - 1)));
            }

            objectName: "timeline"
            Layout.fillWidth: true
            Layout.fillHeight: true
            focus: true
            clip: true
            boundsBehavior: Flickable.StopAtBounds
            highlightMoveDuration: 0
            model: root.timeline.posts
            ScrollBar.vertical: ThinScrollBar {}
            Accessible.role: Accessible.List
            Accessible.name: qsTr("Posts")
            onContentYChanged: settled.start()
            onCountChanged: settled.start()
            onHeightChanged: settled.start()

            delegate: PostRow {
                width: list.width
                app: root.app
            }

            EmptyState {
                anchors.fill: parent
                visible: list.count === 0 && !root.timeline.busy
                iconName: "timeline"
                title: root.timeline.hasSources ? qsTr("No posts yet") : qsTr("Your fediverse timeline")
                text: qsTr("Log in to Mastodon, or follow a publisher without an account. Posts for members open in full.")
                actionText: qsTr("Set it up")
                onTriggered: root.app.fediverse.open()
            }
        }
    }

    Timer {
        id: settled

        interval: 150
        onTriggered: root.timeline.look(list.rowAt(list.contentY + 1), list.rowAt(list.contentY + list.height))
    }

    Connections {
        target: root.timeline

        function onPlaceFound(row: int): void {
            list.currentIndex = row;
            list.positionViewAtIndex(row, ListView.Beginning);
            settled.start();
        }
    }
}
