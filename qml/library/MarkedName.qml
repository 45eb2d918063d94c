import QtQuick
import QtQuick.Layouts
import Latchkey

// A name, with its children at the end of the line. It is anchored, since a nested layout of Qt 6.4 may keep its former
// arrangement in a row that is used again.
Item {
    id: root

    property alias text: words.text
    property bool bold: false
    property int marksHeight
    default property alias marks: row.data

    Layout.fillWidth: true
    implicitHeight: Math.max(marksHeight, words.implicitHeight)

    Words {
        id: words

        anchors.left: parent.left
        anchors.right: row.left
        anchors.rightMargin: row.spacing
        height: root.height
        font.weight: root.bold ? Font.DemiBold : Font.Normal
    }

    Row {
        id: row

        anchors.right: parent.right
        anchors.verticalCenter: parent.verticalCenter
        height: root.marksHeight
        spacing: 6
    }
}
