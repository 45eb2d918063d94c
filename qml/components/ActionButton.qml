import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Latchkey

AbstractButton {
    id: root

    enum Look { Plain, Primary, Quiet }

    property int look: ActionButton.Plain
    property string iconName
    property bool compact: false
    property color ink: look === ActionButton.Primary ? Theme.accentText : look === ActionButton.Quiet ? Theme.accent : Theme.text

    implicitWidth: implicitContentWidth + leftPadding + rightPadding
    implicitHeight: compact ? Theme.controlHeight - 6 : Theme.controlHeight
    horizontalPadding: look === ActionButton.Quiet ? Theme.gap : compact ? 10 : 14
    focusPolicy: Qt.TabFocus
    hoverEnabled: true
    opacity: enabled ? 1 : 0.45
    Accessible.role: Accessible.Button
    Accessible.name: text
    Keys.onReturnPressed: clicked()

    contentItem: RowLayout {
        spacing: 6

        Icon {
            visible: root.iconName !== ""
            name: root.iconName
            color: root.ink
            size: 16
        }
        Words {
            Layout.fillWidth: true
            visible: text !== ""
            text: root.text
            color: root.ink
            font.pixelSize: root.compact ? Theme.smallSize : Theme.bodySize
            font.weight: Font.DemiBold
            horizontalAlignment: Text.AlignHCenter
        }
    }

    background: Rectangle {
        radius: Theme.radius
        color: root.look === ActionButton.Primary ? Qt.darker(Theme.accent, root.down ? 1.2 : root.hovered ? 1.08 : 1)
                                                  : root.down ? Theme.pressed : root.hovered ? Theme.hover : "transparent"
        border.width: root.look === ActionButton.Plain ? 1 : 0
        border.color: Qt.darker(Theme.line, Theme.dark ? 0.7 : 1.1)

        FocusRing {
            visible: root.visualFocus
        }
    }
}
