import QtQuick
import Latchkey
import Latchkey.Models

Item {
    id: root

    required property AppModel app
    // The timeline has some keys for its own posts.
    readonly property bool forItems: app.selection.page !== Selection.TimelinePage && !app.nowPlaying.shown
    readonly property list<NamedShortcut> all: [
        NamedShortcut {
            description: qsTr("Next item")
            sequence: "J"
            enabled: root.forItems
            onActivated: root.app.items.select(root.app.items.currentRow + 1)
        },
        NamedShortcut {
            description: qsTr("Previous item")
            sequence: "K"
            enabled: root.forItems
            onActivated: root.app.items.select(root.app.items.currentRow - 1)
        },
        NamedShortcut {
            description: qsTr("Read on, then go to the next unread item")
            sequence: "Space"
            // The panes take the key themselves, so that a button with the focus keeps it.
            enabled: false
        },
        NamedShortcut {
            description: qsTr("Extend the selection")
            sequence: "Shift+Down"
            enabled: false
        },
        NamedShortcut {
            description: qsTr("Select all")
            sequence: "Ctrl+A"
            enabled: false
        },
        NamedShortcut {
            description: qsTr("Next feed")
            sequence: "Shift+J"
            onActivated: root.app.sidebar.select(root.app.sidebar.currentRow + 1)
        },
        NamedShortcut {
            description: qsTr("Previous feed")
            sequence: "Shift+K"
            onActivated: root.app.sidebar.select(root.app.sidebar.currentRow - 1)
        },
        NamedShortcut {
            description: qsTr("Search")
            sequence: "Ctrl+F"
            sequences: ["/"]
            onActivated: root.app.search.begin()
        },
        NamedShortcut {
            description: qsTr("Mark as read or unread")
            sequence: "M"
            enabled: root.forItems
            onActivated: root.app.actions.toggleRead()
        },
        NamedShortcut {
            description: qsTr("Mark all as read")
            sequence: "Shift+M"
            enabled: root.app.selection.page === Selection.ListsPage
            onActivated: root.app.actions.markAllRead()
        },
        NamedShortcut {
            description: qsTr("Star, or remove the star")
            sequence: "S"
            enabled: root.forItems
            onActivated: root.app.actions.toggleStarred()
        },
        NamedShortcut {
            description: qsTr("Open in the browser")
            sequence: "O"
            enabled: root.forItems
            onActivated: root.app.item.openPage()
        },
        NamedShortcut {
            description: qsTr("Links, times, footnotes and pictures in the text")
            sequence: "L"
            enabled: root.forItems
            onActivated: root.app.item.linksRequested()
        },
        NamedShortcut {
            description: qsTr("Find in the text")
            sequence: "F3"
            sequences: ["Ctrl+Shift+F"]
            enabled: root.app.item.itemId !== 0 && root.app.selection.page === Selection.ListsPage
            onActivated: root.app.item.findRequested()
        },
        NamedShortcut {
            description: qsTr("Full text, or the feed's own")
            sequence: "F"
            enabled: root.forItems
            onActivated: root.app.item.article.toggleFullText()
        },
        NamedShortcut {
            description: qsTr("Copy link")
            sequence: "Ctrl+Shift+C"
            enabled: root.forItems
            onActivated: root.app.item.copyLink()
        },
        NamedShortcut {
            description: qsTr("Play or pause")
            sequence: "P"
            onActivated: root.app.player.playOrPause()
        },
        NamedShortcut {
            description: qsTr("Play the selected episode")
            sequence: "Shift+P"
            onActivated: {
                const moment = root.app.items.momentOf(root.app.item.itemId);
                moment >= 0 ? root.app.player.playFrom(root.app.item.itemId, moment) : root.app.player.toggle(root.app.item.itemId);
            }
        },
        NamedShortcut {
            description: qsTr("Now playing")
            sequence: "Ctrl+P"
            onActivated: root.app.nowPlaying.shown = !root.app.nowPlaying.shown
        },
        NamedShortcut {
            description: qsTr("Video, or sound only")
            sequence: "V"
            enabled: root.app.player.offersPicture
            onActivated: root.app.player.showsPicture = !root.app.player.showsPicture
        },
        NamedShortcut {
            description: qsTr("Full screen")
            sequence: "F11"
            onActivated: root.app.nowPlaying.fullScreen = !root.app.nowPlaying.fullScreen
        },
        NamedShortcut {
            description: qsTr("Bookmark this moment")
            sequence: "Ctrl+B"
            onActivated: root.app.bookmarks.add()
        },
        NamedShortcut {
            description: qsTr("Skip back")
            sequence: "Ctrl+Left"
            onActivated: root.app.player.skipBack()
        },
        NamedShortcut {
            description: qsTr("Skip forward")
            sequence: "Ctrl+Right"
            onActivated: root.app.player.skipForward()
        },
        NamedShortcut {
            description: qsTr("Previous chapter")
            sequence: "Ctrl+Shift+Left"
            onActivated: root.app.player.chapters.step(-1)
        },
        NamedShortcut {
            description: qsTr("Next chapter")
            sequence: "Ctrl+Shift+Right"
            onActivated: root.app.player.chapters.step(1)
        },
        NamedShortcut {
            description: qsTr("Slower")
            sequence: "<"
            onActivated: root.app.player.speed -= 0.25
        },
        NamedShortcut {
            description: qsTr("Faster")
            sequence: ">"
            onActivated: root.app.player.speed += 0.25
        },
        NamedShortcut {
            description: qsTr("Quieter")
            sequence: "Ctrl+Down"
            onActivated: root.app.player.volume -= 0.1
        },
        NamedShortcut {
            description: qsTr("Louder")
            sequence: "Ctrl+Up"
            onActivated: root.app.player.volume += 0.1
        },
        NamedShortcut {
            description: qsTr("Notes, chapters or transcript")
            sequence: "T"
            enabled: root.forItems
            onActivated: root.app.episode.showNextTab()
        },
        NamedShortcut {
            description: qsTr("Download, or pause the download")
            sequence: "D"
            enabled: root.forItems
            onActivated: root.app.actions.toggleDownload()
        },
        NamedShortcut {
            description: qsTr("Remove download")
            sequence: "Shift+D"
            enabled: root.forItems
            onActivated: root.app.actions.removeDownloads()
        },
        NamedShortcut {
            description: qsTr("Next in the queue")
            sequence: "N"
            onActivated: root.app.player.playNext()
        },
        NamedShortcut {
            description: qsTr("Add to the queue, or take out")
            sequence: "Q"
            enabled: root.forItems
            onActivated: root.app.actions.toggleQueued()
        },
        NamedShortcut {
            description: qsTr("Play next")
            sequence: "Shift+Q"
            enabled: root.forItems
            onActivated: root.app.queue.playNext(root.app.item.itemId)
        },
        NamedShortcut {
            description: qsTr("Move up in the queue")
            sequence: "Alt+Up"
            enabled: root.app.items.isQueue && root.app.item.queued
            onActivated: root.app.queue.move(root.app.item.itemId, root.app.items.currentRow - 1)
        },
        NamedShortcut {
            description: qsTr("Move down in the queue")
            sequence: "Alt+Down"
            enabled: root.app.items.isQueue && root.app.item.queued
            onActivated: root.app.queue.move(root.app.item.itemId, root.app.items.currentRow + 1)
        },
        NamedShortcut {
            description: qsTr("Write a post, in the timeline")
            sequence: "C"
            enabled: false
        },
        NamedShortcut {
            description: qsTr("Reply to the post")
            sequence: "R"
            enabled: false
        },
        NamedShortcut {
            description: qsTr("Boost the post")
            sequence: "B"
            enabled: false
        },
        NamedShortcut {
            description: qsTr("Add a feed")
            sequence: "Ctrl+N"
            onActivated: root.app.addFeed.open()
        },
        NamedShortcut {
            description: qsTr("Find a podcast")
            sequence: "Ctrl+Shift+N"
            onActivated: root.app.directory.open()
        },
        NamedShortcut {
            description: qsTr("This feed's settings")
            sequence: "F2"
            onActivated: root.app.feedSettings.open(root.app.feed.feedId)
        },
        NamedShortcut {
            description: qsTr("Larger text")
            sequence: "Ctrl++"
            sequences: ["Ctrl+="]
            onActivated: root.app.settings.resizeText(1)
        },
        NamedShortcut {
            description: qsTr("Smaller text")
            sequence: "Ctrl+-"
            onActivated: root.app.settings.resizeText(-1)
        },
        NamedShortcut {
            description: qsTr("Usual text size")
            sequence: "Ctrl+0"
            onActivated: root.app.settings.resizeText(0)
        },
        NamedShortcut {
            description: qsTr("Refresh all")
            sequence: "Ctrl+R"
            sequences: ["F5"]
            onActivated: {
                root.app.upkeep.refreshAll();
                if (root.app.selection.page === Selection.TimelinePage)
                    root.app.browsing.active ? root.app.browsing.refresh() : root.app.timeline.refresh();
            }
        },
        NamedShortcut {
            description: qsTr("Undo")
            sequence: "Ctrl+Z"
            enabled: root.app.messages.canUndo
            onActivated: root.app.messages.undo()
        },
        NamedShortcut {
            description: qsTr("Import")
            sequence: "Ctrl+I"
            onActivated: root.app.importing.choose()
        },
        NamedShortcut {
            description: qsTr("Export")
            sequence: "Ctrl+E"
            onActivated: root.app.exporting.open()
        },
        NamedShortcut {
            description: qsTr("Settings")
            sequence: "Ctrl+,"
            onActivated: root.app.selection.goTo(Selection.SettingsPage)
        },
        NamedShortcut {
            description: qsTr("Keyboard shortcuts")
            sequence: "F1"
            onActivated: root.app.windowState.showsShortcuts = true
        },
        NamedShortcut {
            description: qsTr("Quit")
            sequence: "Ctrl+Q"
            onActivated: Qt.exit(0)
        }
    ]
}
