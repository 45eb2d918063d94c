import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

PaneBar {
    id: root

    required property AppModel app
    readonly property bool isFeed: app.feed.feedId !== 0

    Words {
        Layout.fillWidth: true
        Layout.leftMargin: 10
        text: root.isFeed ? "" : root.app.feed.title
        font.pixelSize: Theme.headingSize
        font.weight: Font.Bold
    }
    IconButton {
        objectName: "saveSearch"
        visible: root.app.search.text !== ""
        text: root.app.search.saved ? qsTr("Forget this search") : qsTr("Save this search")
        iconName: root.app.search.saved ? "bookmark-filled" : "bookmark"
        iconColor: root.app.search.saved ? Theme.accent : Theme.secondaryText
        onClicked: root.app.search.toggleSaved()
    }
    SmallButton {
        visible: root.app.items.isHistory
        look: ActionButton.Quiet
        text: qsTr("Statistics")
        onClicked: root.app.selection.showOverview()
    }

    MenuButton {
        objectName: "listOptions"
        visible: root.app.listOptions.canNarrow
        text: qsTr("Filter and order")
        iconName: "filter"
        iconColor: root.app.listOptions.summary === "" ? Theme.secondaryText : Theme.accent
        menu: "library/ListMenu"
        menuProperties: ({options: root.app.listOptions})
    }
    IconButton {
        objectName: "markAllRead"
        text: qsTr("Mark all as read")
        iconName: "check-all"
        onClicked: root.app.actions.markAllRead()
    }
    IconButton {
        objectName: "refreshFeed"
        visible: root.isFeed
        text: qsTr("Refresh this feed")
        iconName: "refresh"
        onClicked: root.app.feed.refresh()
    }
    MenuButton {
        objectName: "feedMenu"
        visible: root.isFeed || root.app.listOptions.isFolder
        text: qsTr("More")
        iconName: "more"
        menu: "library/FeedMenu"
        menuProperties: ({app: root.app})
    }
}
