pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

// The chosen item, with its buttons.
FocusScope {
    id: root

    required property ItemPane pane
    readonly property AppModel app: pane.app
    readonly property ItemView item: app.item
    readonly property PlayerView player: app.player
    readonly property EpisodeView episode: app.episode
    readonly property bool hasTabs: episode.hasChapters || episode.hasTranscript

    function restack(): void {
        notes.forceLayout();
        column.forceLayout();
    }

    function readOn(): void {
        // An article that is not laid out yet would pass for one that has been read to its end.
        if (item.article.isLoading())
            return;
        notes.view.forceLayout();
        restack();
        if (visible && page.contentY + page.height < page.contentHeight - 3 * Theme.margin - 1)
            page.scrollBy(0.9 * page.height);
        else
            app.unread.next();
    }

    Keys.onPressed: event => {
        event.accepted = event.matches(StandardKey.Copy) || event.matches(StandardKey.SelectAll);
        if (event.accepted)
            event.matches(StandardKey.Copy) ? notes.view.copy() : notes.view.selectAll();
    }

    Connections {
        target: root.pane

        function onReadingOn(): void {
            root.readOn();
        }
    }
    Connections {
        target: root.item

        function onReplaced(): void {
            page.contentY = 0;
            finder.close();
        }
        function onLinksRequested(): void {
            if (notes.view.offerTargets())
                links.openAt(bar, false);
        }
        function onFindRequested(): void {
            root.episode.tab = EpisodeView.Notes;
            root.app.selection.pane = Selection.ItemPane;
            finder.open();
        }
    }
    Connections {
        target: notes.view

        function onScrollRequested(distance: real): void {
            root.restack();
            page.scrollBy(distance);
        }
        function onPressed(): void {
            page.forceActiveFocus();
        }
    }

    LazyMenu {
        id: links

        name: "reading/LinkMenu"
        initialProperties: ({view: notes.view})
    }

    ColumnLayout {
        anchors.fill: parent
        spacing: 0

        PaneBar {
            id: bar

            offersBack: root.pane.offersBack
            onBackRequested: root.pane.back()

            Item {
                Layout.fillWidth: true
            }
            IconButton {
                objectName: "fullText"
                enabled: root.item.hasLink
                text: root.item.article.showsFullText ? qsTr("Show the feed's text") : qsTr("Show the full text")
                iconName: root.item.article.fetchingFullText ? "" : "full-text"
                iconColor: root.item.article.showsFullText ? Theme.accent : Theme.secondaryText
                onClicked: root.item.article.toggleFullText()

                Spinner {
                    anchors.centerIn: parent
                    visible: root.item.article.fetchingFullText
                }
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
                objectName: "shareItem"
                visible: root.app.timeline.hasAccount
                enabled: root.item.hasLink
                text: qsTr("Share as a post")
                iconName: "pen"
                onClicked: root.app.composing.share(root.item.itemId)
            }

            IconButton {
                objectName: "copyItemLink"
                enabled: root.item.hasLink
                text: qsTr("Copy link")
                iconName: "link"
                onClicked: root.item.copyLink()
            }
            IconButton {
                enabled: root.item.hasLink
                text: qsTr("Open in the browser")
                iconName: "external"
                onClicked: root.item.openPage()
            }
        }

        FindBar {
            id: finder

            Layout.margins: Theme.gap
            Layout.topMargin: 0
            view: notes.view
            onClosed: page.forceActiveFocus()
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
                    viewTop: page.contentY - y
                    viewHeight: page.height
                    app: root.app
                }
                OnlyIf {
                    active: !notes.visible && root.visible

                    CueView {
                        width: column.width
                        height: Math.max(280, page.height - tabs.y - tabs.height - column.spacing)
                        cues: root.episode.tab === EpisodeView.Transcript ? root.episode.transcript : root.episode.chapters
                        textScale: root.app.settings.textScale
                    }
                }
            }
        }
    }

    Rectangle {
        anchors.bottom: parent.bottom
        width: Math.min(hovered.implicitWidth, root.width)
        height: hovered.height
        visible: hovered.text !== ""
        color: Theme.sunken
        border.color: Theme.line

        SmallWords {
            id: hovered

            objectName: "hovered"
            width: Math.min(implicitWidth, root.width)
            padding: 6
            text: `${notes.view.hoverText}\n${notes.view.hoveredAddress}`.trim()
            wrapMode: Text.Wrap
            maximumLineCount: 6
        }
    }
}
