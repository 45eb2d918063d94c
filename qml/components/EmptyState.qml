import QtQuick
import QtQuick.Layouts
import Latchkey

Item {
    id: root

    property string iconName
    property string title
    property string text
    property string actionText

    signal triggered

    ColumnLayout {
        anchors.centerIn: parent
        width: Math.min(parent.width - 3 * Theme.margin, 320)
        spacing: 6

        Icon {
            Layout.alignment: Qt.AlignHCenter
            Layout.bottomMargin: Theme.tight
            name: root.iconName
            color: Theme.outline
            size: 40
        }
        Paragraph {
            text: root.title
            font.pixelSize: Theme.readingSize
            font.weight: Font.DemiBold
            horizontalAlignment: Text.AlignHCenter
        }
        Paragraph {
            text: root.text
            color: Theme.secondaryText
            horizontalAlignment: Text.AlignHCenter
        }

        ActionButton {
            Layout.alignment: Qt.AlignHCenter
            Layout.topMargin: Theme.gap
            visible: root.actionText !== ""
            text: root.actionText
            onClicked: root.triggered()
        }
    }
}
