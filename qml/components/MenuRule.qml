import QtQuick
import QtQuick.Controls.Basic
import Latchkey

MenuSeparator {
    height: visible ? implicitHeight : 0
    verticalPadding: Theme.tight
    contentItem: Rule {}
}
