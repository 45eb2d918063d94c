import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Latchkey

// Built on the template, since each style's own placeholder is read as markup.
T.TextField {
    id: root

    Layout.fillWidth: true
    implicitWidth: 200
    implicitHeight: Theme.controlHeight + 4
    leftPadding: 10
    rightPadding: 10
    color: Theme.text
    selectionColor: Theme.accent
    selectedTextColor: Theme.accentText
    font.pixelSize: Theme.bodySize
    horizontalAlignment: Text.AlignLeft
    verticalAlignment: Text.AlignVCenter
    selectByMouse: true
    Accessible.role: Accessible.EditableText
    Accessible.passwordEdit: echoMode === TextInput.Password
    // Qt 6.4 blanks the name of a password field.
    Accessible.description: Accessible.passwordEdit ? placeholderText : ""
    Accessible.name: placeholderText

    Words {
        x: root.leftPadding
        width: root.width - root.leftPadding - root.rightPadding
        height: root.height
        visible: root.length === 0 && root.preeditText === ""
        text: root.placeholderText
        color: Theme.secondaryText
        Accessible.ignored: true
    }

    background: Rectangle {
        radius: Theme.radius
        color: Theme.surface
        border.width: root.activeFocus ? 2 : 1
        border.color: root.activeFocus ? Theme.accent : Theme.outline
    }
}
