import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

// A notice, with its buttons as children.
Rectangle {
    id: root

    property string text
    property string iconName: "warning"
    default property alias actions: actionRow.data

    Layout.fillWidth: true
    visible: text !== ""
    implicitHeight: content.implicitHeight + 20
    radius: Theme.radius
    color: Theme.cautionSurface
    Accessible.role: Accessible.Notification
    Accessible.name: text
    onTextChanged: Announcer.announce(root)

    GridLayout {
        id: content

        x: 10
        y: 10
        width: parent.width - 20
        columns: 2
        columnSpacing: Theme.gap
        rowSpacing: 0

        Icon {
            Layout.alignment: Qt.AlignTop
            name: root.iconName
            color: Theme.caution
        }
        Paragraph {
            text: root.text
        }
        Flow {
            id: actionRow

            Layout.row: 1
            Layout.column: 1
            Layout.fillWidth: true
            Layout.leftMargin: -Theme.gap
            Layout.bottomMargin: implicitHeight > 0 ? -Theme.tight : 0
        }
    }
}
