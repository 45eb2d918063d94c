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
    readonly property EpisodeView episode: app.episode
    readonly property bool hasTabs: episode.hasChapters || episode.hasTranscript
    property bool offersBack: false

    signal back

    function readOn(): void {
        // An article that is not laid out yet would pass for one that has been read to its end.
        if (item.isLoadingArticle())
            return;
        notes.forceLayout();
        column.forceLayout();
        if (visible && item.itemId !== 0 && page.contentY + page.height < page.contentHeight - 3 * Theme.margin - 1)
            page.scrollBy(0.9 * page.height);
        else
            app.unread.next();
    }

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
        function onLinksRequested(): void {
            links.openAt(tabs, false);
        }
    }

    LazyMenu {
        id: links

        name: "LinkMenu"
        initialProperties: ({item: root.item})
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
                onClicked: root.app.actions.toggleRead()
            }
            IconButton {
                objectName: "toggleStar"
                text: root.item.starred ? qsTr("Remove the star") : qsTr("Star")
                iconName: root.item.starred ? "star-filled" : "star"
                iconColor: root.item.starred ? Theme.accent : Theme.secondaryText
                onClicked: root.app.actions.toggleStarred()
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
            contentHeight: column.height + (notes.visible ? 3 * Theme.margin : 0)

            Column {
                id: column

                objectName: "article"
                x: Math.round((page.width - width) / 2)
                width: Math.min(page.width - (page.width > 480 ? 4 : 2.5) * Theme.margin, Theme.readingWidth * root.app.settings.textScale)
                spacing: Theme.margin

                ItemHeader {
                    width: column.width
                    item: root.item
                    player: root.player
                    queue: root.app.queue
                    actions: root.app.actions
                }
                Column {
                    id: tabs

                    Row {
                        width: column.width
                        visible: root.hasTabs
                        spacing: Theme.gap

                        Tab {
                            text: qsTr("Notes")
                            checked: root.episode.tab === EpisodeView.Notes
                            onClicked: root.episode.tab = EpisodeView.Notes
                        }
                        Tab {
                            visible: root.episode.hasChapters
                            text: qsTr("Chapters")
                            checked: root.episode.tab === EpisodeView.Chapters
                            onClicked: root.episode.tab = EpisodeView.Chapters
                        }
                        Tab {
                            visible: root.episode.hasTranscript
                            text: qsTr("Transcript")
                            checked: root.episode.tab === EpisodeView.Transcript
                            onClicked: root.episode.tab = EpisodeView.Transcript
                        }
                    }
                    Rule {
                        width: column.width
                    }
                }
                Notes {
                    id: notes

                    width: column.width
                    visible: root.episode.tab === EpisodeView.Notes
                    app: root.app
                }
                OnlyIf {
                    active: !notes.visible && root.visible && root.item.itemId !== 0

                    CueView {
                        width: column.width
                        height: Math.max(280, page.height - tabs.y - tabs.height - column.spacing)
                        searchable: root.episode.tab === EpisodeView.Transcript
                        cues: searchable ? root.episode.transcript : root.episode.chapters
                        textScale: root.app.settings.textScale
                    }
                }
            }
        }
    }
}
