import QtQuick
import Latchkey

// A square of artwork, or the title's first letter until there is some.
Item {
    id: root

    property url source
    property string title
    property int size: 40
    readonly property bool loaded: picture.status === Image.Ready && picture.implicitWidth > 1

    implicitWidth: size
    implicitHeight: size

    Rectangle {
        anchors.fill: parent
        visible: !root.loaded && root.title !== ""
        radius: root.size * 0.16
        color: Theme.line

        Words {
            anchors.centerIn: parent
            text: Array.from(root.title.toUpperCase())[0] ?? ""
            color: Theme.secondaryText
            font.pixelSize: root.size * 0.48
            font.weight: Font.DemiBold
        }
    }

    Image {
        id: picture

        anchors.fill: parent
        source: root.source
        sourceSize.width: root.size
        sourceSize.height: root.size
    }
}
