pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

FocusScope {
    id: root

    required property AppModel app
    readonly property ItemView item: app.item
    readonly property PlayerView player: app.player
    property bool offersBack: false

    signal back

    Keys.onLeftPressed: back()

    EmptyState {
        anchors.fill: parent
        visible: root.item.itemId === 0
        iconName: "page"
        text: qsTr("Choose an episode or an article.")
    }

    Connections {
        target: root.item

        function onReplaced(): void {
            page.contentY = 0;
        }
    }

    ColumnLayout {
        anchors.fill: parent
        visible: root.item.itemId !== 0
        spacing: 0

        PaneBar {
            offersBack: root.offersBack
            onBackRequested: root.back()

            Item {
                Layout.fillWidth: true
            }
            IconButton {
                objectName: "toggleRead"
                text: root.item.read ? qsTr("Mark as unread") : qsTr("Mark as read")
                iconName: root.item.read ? "circle" : "circle-filled"
                iconColor: root.item.read ? Theme.secondaryText : Theme.accent
                onClicked: root.item.toggleRead()
            }
            IconButton {
                objectName: "toggleStar"
                text: root.item.starred ? qsTr("Remove the star") : qsTr("Star")
                iconName: root.item.starred ? "star-filled" : "star"
                iconColor: root.item.starred ? Theme.accent : Theme.secondaryText
                onClicked: root.item.toggleStarred()
            }
            IconButton {
                enabled: root.item.hasLink
                text: qsTr("Open in the browser")
                iconName: "external"
                onClicked: root.item.openPage()
            }
        }

        Scroller {
            id: page

            Layout.fillWidth: true
            Layout.fillHeight: true
            focus: true
            contentHeight: column.height + 3 * Theme.margin

            Column {
                id: column

                objectName: "article"
                x: Math.round((page.width - width) / 2)
                width: Math.min(page.width - (page.width > 480 ? 4 : 2.5) * Theme.margin, Theme.readingWidth)
                spacing: Theme.margin

                ItemHeader {
                    width: column.width
                    item: root.item
                    player: root.player
                    queue: root.app.queue
                }

                Repeater {
                    model: root.item.article

                    ArticleBlock {
                        width: column.width
                        onLinkActivated: link => root.item.followLink(link)
                    }
                }

                GateCard {
                    width: column.width
                    app: root.app
                }
            }
        }
    }
}
