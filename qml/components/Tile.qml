import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Latchkey

// Artwork with two lines beside it, as one button.
AbstractButton {
    id: root

    property string title
    property string subtitle
    property url artwork
    // Whose initial stands in for it.
    property string artworkName: title

    Layout.fillWidth: true
    implicitHeight: implicitContentHeight + topPadding + bottomPadding
    padding: Theme.gap
    focusPolicy: Qt.TabFocus
    hoverEnabled: true
    Accessible.role: Accessible.Button
    Accessible.name: title
    Keys.onReturnPressed: clicked()

    contentItem: RowLayout {
        spacing: 10

        Artwork {
            source: root.artwork
            title: root.artworkName
            size: 48
        }

        ColumnLayout {
            spacing: 1

            Words {
                Layout.fillWidth: true
                text: root.title
                font.weight: Font.DemiBold
            }

            SmallWords {
                Layout.fillWidth: true
                text: root.subtitle
            }
        }
    }

    background: Rectangle {
        radius: Theme.radius
        color: root.hovered ? Theme.hover : "transparent"
        border.color: Theme.line

        FocusRing {
            visible: root.visualFocus
        }
    }
}
