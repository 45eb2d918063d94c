import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

AbstractButton {
    id: root

    required property string name
    readonly property SidebarModel sidebar: ListView.view?.model ?? null
    readonly property bool folded: sidebar !== null && Array.from(sidebar.folded).includes(name)

    objectName: "section " + name
    width: ListView.view?.width ?? 0
    implicitHeight: Theme.controlHeight - (name === "lists" ? Theme.gap : 0)
    topPadding: name === "lists" ? 0 : Theme.gap
    horizontalPadding: 18
    text: name === "lists" ? qsTr("Library") : name === "searches" ? qsTr("Saved searches") : qsTr("Subscriptions")
    focusPolicy: Qt.TabFocus
    hoverEnabled: true
    Accessible.role: Accessible.Button
    Accessible.name: text
    Accessible.description: folded ? qsTr("Expand") : qsTr("Collapse")
    onClicked: sidebar.toggleFolded(name)
    Keys.onReturnPressed: clicked()

    contentItem: RowLayout {
        SmallWords {
            Layout.fillWidth: true
            text: root.text
            font.weight: Font.DemiBold
        }

        Icon {
            opacity: root.folded || root.hovered || root.visualFocus ? 1 : 0.45
            name: root.folded ? "forward" : "down"
            size: 14
        }
    }

    FocusRing {
        anchors.margins: 2
        visible: root.visualFocus
    }
}
