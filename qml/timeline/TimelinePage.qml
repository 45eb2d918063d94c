pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

FocusScope {
    id: root

    required property AppModel app
    readonly property TimelineView timeline: app.timeline
    readonly property BrowseView browsing: app.browsing
    readonly property PostList list: browsing.active ? browsed : home
    readonly property bool covered: app.composing.active || app.question.active || app.gallery.count > 0

    onListChanged: list.forceActiveFocus()
    // A dialog that came from a menu has nobody to give the focus back to.
    onCoveredChanged: {
        if (!covered)
            list.forceActiveFocus();
    }
    Keys.onPressed: event => {
        const back = Theme.mirrored ? Qt.Key_Right : Qt.Key_Left;
        event.accepted = browsing.active && (event.key === Qt.Key_Escape || event.key === Qt.Key_Backspace || event.key === back);
        if (event.accepted)
            browsing.back();
    }

    PostKeys {
        list: root.list
    }

    ColumnLayout {
        anchors.fill: parent
        spacing: 0

        PaneBar {
            offersBack: root.browsing.active || Window.width < Theme.twoPaneWidth
            onBackRequested: root.browsing.active ? root.browsing.back() : root.app.selection.pane = Selection.FeedsPane

            Words {
                Layout.fillWidth: true
                Layout.leftMargin: 10
                text: root.browsing.active ? root.browsing.title : qsTr("Timeline")
                font.pixelSize: Theme.headingSize
                font.weight: Font.Bold
                Accessible.role: Accessible.Heading
                Accessible.name: text
            }

            Spinner {
                visible: root.browsing.active ? root.browsing.busy : root.timeline.busy
            }

            IconButton {
                objectName: "writePost"
                visible: root.timeline.hasAccount
                text: qsTr("Write a post")
                iconName: "pen"
                onClicked: root.app.composing.write()
            }

            MenuButton {
                objectName: "places"
                visible: root.timeline.hasAccount
                text: qsTr("Bookmarks and lists")
                iconName: "bookmark"
                menu: "timeline/PlacesMenu"
                menuProperties: ({browsing: root.browsing})
            }

            IconButton {
                objectName: "newestPost"
                visible: !root.browsing.active
                text: qsTr("To the newest post")
                iconName: "up"
                onClicked: home.positionViewAtBeginning()
            }

            IconButton {
                objectName: "refreshTimeline"
                text: qsTr("Refresh")
                iconName: "refresh"
                onClicked: root.browsing.active ? root.browsing.refresh() : root.timeline.refresh()
            }

            IconButton {
                objectName: "sources"
                visible: !root.browsing.active
                text: qsTr("Account and publishers")
                iconName: "person"
                onClicked: root.app.fediverse.open()
            }
        }

        Banner {
            objectName: "timelineBanner"
            Layout.margins: Theme.gap
            text: root.browsing.active ? root.browsing.error : root.timeline.error

            SmallButton {
                visible: root.timeline.needsLogin
                look: ActionButton.Quiet
                text: qsTr("Log in again")
                onClicked: root.app.fediverse.open()
            }
        }

        Item {
            Layout.fillWidth: true
            Layout.fillHeight: true

            PostList {
                id: home

                objectName: "timeline"
                anchors.fill: parent
                visible: !root.browsing.active
                focus: true
                app: root.app
                posts: root.timeline.posts
                onLooked: (firstRow, lastRow) => root.timeline.look(firstRow, visible ? lastRow : firstRow - 1)

                EmptyState {
                    anchors.fill: parent
                    visible: home.count === 0 && !root.timeline.busy
                    iconName: "timeline"
                    title: root.timeline.hasSources ? qsTr("No posts yet") : qsTr("Your fediverse timeline")
                    text: qsTr("Log in to Mastodon, or follow a publisher without an account. Posts for members open in full.")
                    actionText: qsTr("Set it up")
                    onTriggered: root.app.fediverse.open()
                }
            }

            PostList {
                id: browsed

                objectName: "browsed"
                anchors.fill: parent
                visible: root.browsing.active
                follows: true
                // The head of a profile lies in this margin, and scrolls with the posts.
                topMargin: profile.height
                app: root.app
                posts: root.browsing.posts
                onLooked: (firstRow, lastRow) => root.browsing.look(firstRow, lastRow)
                onTopMarginChanged: contentY = originY - topMargin

                ProfileHeader {
                    id: profile

                    parent: browsed.contentItem
                    y: browsed.originY - height
                    width: browsed.width
                    profile: root.browsing.profile
                }

                EmptyState {
                    anchors.fill: parent
                    visible: browsed.count === 0 && !root.browsing.busy && root.browsing.error === "" && !profile.visible
                    iconName: "timeline"
                    title: qsTr("No posts yet")
                }
            }
        }
    }
}
