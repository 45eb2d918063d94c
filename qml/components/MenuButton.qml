import QtQuick
import Latchkey

IconButton {
    id: root

    property alias menu: lazy.name
    property alias menuProperties: lazy.initialProperties

    Accessible.role: Accessible.ButtonMenu
    onClicked: lazy.openAt(root, false)

    LazyMenu {
        id: lazy
    }
}
