import QtQuick
import QtQuick.Layouts
import Latchkey

Rectangle {
    Layout.fillWidth: true
    implicitHeight: 1
    color: Theme.line
}
