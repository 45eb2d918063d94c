import QtQuick
import QtQuick.Layouts
import Latchkey

// A title, its children, and a row that ends with Cancel and the main button.
Modal {
    id: root

    property string title
    property string acceptText
    property string dismissText: qsTr("Cancel")
    property bool canAccept: true
    property bool busy: false
    default property alias content: body.data

    signal accepted

    width: Math.min(parent.width - 2 * Theme.margin, Theme.bodySize * 36)
    height: Math.min(implicitHeight, parent.height - 2 * Theme.margin)
    padding: 22

    // A screen reader reads a dialog out when one of its controls takes the focus.
    Timer {
        interval: 0
        running: root.opened
        onTriggered: {
            if (scroller.Window.activeFocusItem === scroller && !scroller.interactive)
                dismiss.forceActiveFocus(Qt.PopupFocusReason);
        }
    }

    ColumnLayout {
        anchors.fill: parent
        spacing: Theme.margin
        Accessible.role: Accessible.Dialog
        Accessible.name: root.title

        Paragraph {
            text: root.title
            font.pixelSize: Theme.headingSize
            font.weight: Font.Bold
            maximumLineCount: 3
            elide: Text.ElideRight
        }

        Scroller {
            id: scroller

            Layout.fillWidth: true
            Layout.fillHeight: true
            Layout.margins: -Theme.tight
            focus: true
            implicitHeight: contentHeight
            contentHeight: body.implicitHeight + 2 * Theme.tight
            interactive: contentHeight > height + 1

            ColumnLayout {
                id: body

                x: Theme.tight
                y: Theme.tight
                width: root.availableWidth
                spacing: 12
            }
        }

        RowLayout {
            spacing: Theme.gap

            Spinner {
                visible: root.busy
            }
            Item {
                Layout.fillWidth: true
            }
            ActionButton {
                id: dismiss

                objectName: "dismiss"
                text: root.dismissText
                onClicked: root.dismissed()
            }
            ActionButton {
                objectName: "accept"
                visible: root.acceptText !== ""
                enabled: root.canAccept && !root.busy
                look: ActionButton.Primary
                text: root.acceptText
                onClicked: root.accepted()
            }
        }
    }
}
