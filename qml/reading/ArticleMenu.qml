import Latchkey
import Latchkey.Models

PopupMenu {
    id: root

    required property ArticleView view
    required property ItemView item

    MenuEntry {
        visible: root.view.menuHasLink
        text: qsTr("Open the link")
        onTriggered: root.view.openMenuLink()
    }
    MenuEntry {
        visible: root.view.menuHasLink
        text: qsTr("Copy link")
        onTriggered: root.view.copyMenuLink()
    }
    MenuEntry {
        visible: root.view.menuHasPicture
        text: qsTr("Enlarge the picture")
        onTriggered: root.view.enlargeMenuPicture()
    }
    MenuEntry {
        visible: root.view.hasSelection
        text: qsTr("Copy")
        onTriggered: root.view.copy()
    }
    MenuEntry {
        text: qsTr("Select all")
        onTriggered: root.view.selectAll()
    }
    MenuEntry {
        text: qsTr("Find in the text")
        onTriggered: root.item.findRequested()
    }
}
