import QtQuick
import QtQuick.Controls.Basic
import Latchkey

// Its flow closes it: Escape only asks.
Popup {
    id: root

    signal dismissed

    parent: Overlay.overlay
    anchors.centerIn: parent
    visible: true
    modal: true
    focus: true
    closePolicy: Popup.NoAutoClose

    Overlay.modal: Rectangle {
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
