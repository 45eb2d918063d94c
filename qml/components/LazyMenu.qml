import QtQuick
import QtQuick.Controls.Basic
import Latchkey

// A menu that is made when it is first opened. Its name has its folder in front.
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
        menu.y = Qt.binding(() => upwards ? -menu.implicitHeight - Theme.tight : place.height);
        menu.open();
    }

    wanted: false
    file: Qt.resolvedUrl("../" + name + ".qml")
}
