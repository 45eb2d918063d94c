import QtQuick
import Latchkey
import Latchkey.Models

// On this page these keys are for the selected post. The window's list of shortcuts describes them.
Item {
    id: root

    required property PostList list
    readonly property AppModel app: list.app
    readonly property PostRow post: list.current
    readonly property bool canMark: post !== null && post.canMark

    Shortcut {
        sequence: "J"
        onActivated: root.list.step(1)
    }
    Shortcut {
        sequence: "K"
        onActivated: root.list.step(-1)
    }
    Shortcut {
        sequence: "S"
        enabled: root.canMark
        onActivated: root.app.postCommands.setMark(root.post.postId, PostCommands.Favourite, !root.post.favourited)
    }
    Shortcut {
        sequence: "B"
        enabled: root.post !== null && root.post.canBoost
        onActivated: root.app.postCommands.setMark(root.post.postId, PostCommands.Boost, !root.post.boosted)
    }
    Shortcut {
        sequence: "R"
        enabled: root.canMark
        onActivated: root.app.composing.reply(root.post.postId)
    }
    Shortcut {
        sequence: "C"
        enabled: root.app.timeline.hasAccount
        onActivated: root.app.composing.write()
    }
    Shortcut {
        sequence: "O"
        enabled: root.post !== null
        onActivated: root.app.postCommands.follow(root.post.postId, "")
    }
    Shortcut {
        sequence: "L"
        enabled: root.post !== null
        onActivated: root.app.gallery.open(root.post.postId, 0)
    }
    Shortcut {
        sequence: "Ctrl+Shift+C"
        enabled: root.post !== null
        onActivated: root.app.postCommands.copyLink(root.post.postId)
    }
}
