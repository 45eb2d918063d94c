import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Latchkey

TextField {
    id: root

    Layout.fillWidth: true
    implicitHeight: Theme.controlHeight + 4
    leftPadding: 10
    rightPadding: 10
    color: Theme.text
    placeholderTextColor: Theme.secondaryText
    selectionColor: Theme.accent
    selectedTextColor: Theme.accentText
    font.pixelSize: Theme.bodySize
    horizontalAlignment: Text.AlignLeft
    selectByMouse: true
    Accessible.role: Accessible.EditableText
    Accessible.passwordEdit: echoMode === TextInput.Password
    // Qt 6.4 blanks the name of a password field.
    Accessible.description: Accessible.passwordEdit ? placeholderText : ""
    Accessible.name: placeholderText

    background: Rectangle {
        radius: Theme.radius
        color: Theme.surface
        border.width: root.activeFocus ? 2 : 1
        border.color: root.activeFocus ? Theme.accent : Theme.outline
    }
}
