import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Latchkey

// One of several, as a card. Its owner says which is checked.
AbstractButton {
    id: root

    property string summary
    property string explanation

    Layout.fillWidth: true
    implicitHeight: implicitContentHeight + topPadding + bottomPadding
    padding: 12
    focusPolicy: Qt.TabFocus
    hoverEnabled: true
    Accessible.role: Accessible.RadioButton
    Accessible.name: text
    Accessible.description: summary + " " + explanation
    Accessible.checked: checked

    contentItem: RowLayout {
        spacing: 10

        Icon {
            Layout.alignment: Qt.AlignTop
            name: root.checked ? "circle-filled" : "circle"
            color: root.checked ? Theme.accent : Theme.outline
        }

        ColumnLayout {
            spacing: 2

            Paragraph {
                text: root.text
                font.weight: Font.DemiBold
            }

            Paragraph {
                text: root.summary
            }

            Paragraph {
                text: root.explanation
                color: Theme.secondaryText
                font.pixelSize: Theme.smallSize
            }
        }
    }

    background: Rectangle {
        radius: Theme.radius
        color: root.checked ? Theme.selection : root.hovered ? Theme.hover : "transparent"
        border.color: root.checked ? Theme.accent : Theme.line

        FocusRing {
            visible: root.visualFocus
        }
    }
}
