import QtQuick
import QtQuick.Layouts
import Latchkey

Words {
    Layout.fillWidth: true
    visible: text !== ""
    wrapMode: Text.Wrap
    elide: Text.ElideNone
    lineHeight: 1.1
    Accessible.role: Accessible.StaticText
    Accessible.name: text
}
