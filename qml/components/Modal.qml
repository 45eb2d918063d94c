import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Templates as T
import Latchkey

// Its flow closes it: Escape only asks.
Popup {
    id: root

    signal dismissed

    anchors.centerIn: parent
    visible: true
    modal: true
    focus: true
    closePolicy: Popup.NoAutoClose

    T.Overlay.modal: Rectangle {
        color: Theme.scrim
    }
    background: Rectangle {
        radius: 14
        color: Theme.raised
        border.color: Theme.line
    }

    Shortcut {
        sequence: "Escape"
        onActivated: root.dismissed()
    }
}
