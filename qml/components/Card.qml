import QtQuick
import QtQuick.Layouts
import Latchkey

// Its children in a column, on a quiet ground.
Rectangle {
    id: root

    property int padding: Theme.margin
    default property alias content: column.data

    Layout.fillWidth: true
    implicitHeight: column.implicitHeight + 2 * padding
    radius: Theme.radius + 2
    color: Theme.sunken

    ColumnLayout {
        id: column

        x: root.padding
        y: root.padding
        width: root.width - 2 * root.padding
        spacing: 10
    }
}
