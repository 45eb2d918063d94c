import QtQuick
import QtQuick.Controls.Basic
import Latchkey

// A menu from pages/, which is made when it is first opened.
Lazy {
    id: root

    required property string name
    readonly property Menu menu: item as Menu

    // Beside the pointer.
    function popUp(): void {
        wanted = true;
        menu.popup();
    }

    function openAt(place: Item, upwards: bool): void {
        wanted = true;
        menu.parent = place;
        menu.x = place.width - menu.width;
        menu.y = upwards ? -menu.implicitHeight - Theme.tight : place.height;
        menu.open();
    }

    wanted: false
    file: Qt.resolvedUrl("../pages/" + name + ".qml")
}
