import Latchkey
import Latchkey.Models

PopupMenu {
    id: root

    required property AppModel app

    MenuEntry {
        text: qsTr("Find a podcast…")
        onTriggered: root.app.directory.open()
    }
    MenuEntry {
        text: qsTr("Import…")
        onTriggered: root.app.importing.choose()
    }

    MenuEntry {
        text: qsTr("Export…")
        onTriggered: root.app.exporting.open()
    }

    MenuRule {}
    MenuEntry {
        text: qsTr("Bookmarks")
        onTriggered: root.app.selection.goTo(Selection.BookmarksPage)
    }

    MenuEntry {
        text: qsTr("Recent errors")
        onTriggered: root.app.selection.goTo(Selection.ProblemsPage)
    }
    MenuEntry {
        text: qsTr("Stale feeds…")
        onTriggered: root.app.staleFeeds.open()
    }
    MenuEntry {
        text: qsTr("Keyboard shortcuts")
        onTriggered: root.app.windowState.showsShortcuts = true
    }

    MenuEntry {
        text: qsTr("Settings")
        onTriggered: root.app.selection.goTo(Selection.SettingsPage)
    }
    MenuEntry {
        text: qsTr("About Latchkey")
        onTriggered: root.app.windowState.showsAbout = true
    }
}
