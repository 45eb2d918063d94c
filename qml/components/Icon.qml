import QtQuick
import Latchkey

Image {
    property string name
    property color color: Theme.secondaryText
    property int size: 18

    source: name === "" ? "" : "image://icon/" + name + "/" + String(color).slice(-6)
    sourceSize.width: size
    sourceSize.height: size
    mirror: Theme.mirrored && (name === "back" || name === "forward")
    fillMode: Image.PreserveAspectFit
}
