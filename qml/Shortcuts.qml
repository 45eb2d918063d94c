import QtQuick
import Latchkey.Models

Item {
    id: root

    required property AppModel app

    Shortcut {
        sequence: "Ctrl+N"
        onActivated: root.app.addFeed.open()
    }
    Shortcut {
        sequences: ["Ctrl+R", "F5"]
        onActivated: root.app.upkeep.refreshAll()
    }
    Shortcut {
        sequence: "Ctrl+Q"
        onActivated: Qt.quit()
    }
    Shortcut {
        sequence: "Ctrl+Z"
        enabled: root.app.messages.canUndo
        onActivated: root.app.messages.undo()
    }
    Shortcut {
        sequence: "J"
        onActivated: root.app.items.select(root.app.items.currentRow + 1)
    }
    Shortcut {
        sequence: "K"
        onActivated: root.app.items.select(root.app.items.currentRow - 1)
    }
    Shortcut {
        sequence: "M"
        onActivated: root.app.item.toggleRead()
    }
    Shortcut {
        sequence: "S"
        onActivated: root.app.item.toggleStarred()
    }
    Shortcut {
        sequence: "O"
        onActivated: root.app.item.openPage()
    }
    Shortcut {
        sequence: "Shift+P"
        onActivated: root.app.player.toggle(root.app.item.itemId)
    }
    Shortcut {
        sequence: "P"
        onActivated: root.app.player.playOrPause()
    }

    Shortcut {
        sequence: "N"
        onActivated: root.app.player.playNext()
    }

    Shortcut {
        sequence: "Q"
        onActivated: root.app.queue.toggle(root.app.item.itemId)
    }

    Shortcut {
        sequence: "Shift+Q"
        onActivated: root.app.queue.playNext(root.app.item.itemId)
    }

    Shortcut {
        sequence: "Alt+Up"
        enabled: root.app.items.isQueue && root.app.item.queued
        onActivated: root.app.queue.move(root.app.item.itemId, root.app.items.currentRow - 1)
    }

    Shortcut {
        sequence: "Alt+Down"
        enabled: root.app.items.isQueue && root.app.item.queued
        onActivated: root.app.queue.move(root.app.item.itemId, root.app.items.currentRow + 1)
    }
    Shortcut {
        sequence: "Ctrl+Left"
        onActivated: root.app.player.skipBack()
    }
    Shortcut {
        sequence: "Ctrl+Right"
        onActivated: root.app.player.skipForward()
    }
}
