pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import Latchkey

AbstractButton {
    id: root

    required property int index
    required property int feedId
    required property string name
    required property url picture
    required property int unread
    required property string accessState
    required property string accessWords
    required property bool isOnAir
    required property bool hasError
    required property int size
    property bool selected: false

    signal menuRequested

    objectName: "cover " + name
    padding: Theme.gap
    focusPolicy: Qt.NoFocus
    hoverEnabled: true
    Accessible.role: Accessible.ListItem
    Accessible.selected: selected
    Accessible.name: name || qsTr("Untitled")
    Accessible.description: `${unread > 0 ? qsTr("%Ln item(s)", "", unread) : ""} ${accessWords} ${isOnAir ? qsTr("Live now") : ""}`

    background: Rectangle {
        radius: Theme.radius + 6
        color: root.selected ? Theme.selection : root.hovered ? Theme.hover : "transparent"
        border.width: root.selected ? 1 : 0
        border.color: Theme.accent
    }

    MouseArea {
        anchors.fill: parent
        acceptedButtons: Qt.RightButton
        onClicked: root.menuRequested()
    }

    component Pill: Rectangle {
        property alias text: label.text

        width: Math.max(height, label.implicitWidth + 12)
        height: label.implicitHeight + 6
        radius: height / 2
        color: Theme.accent
        border.color: Theme.surface

        SmallWords {
            id: label

            anchors.centerIn: parent
            color: Theme.accentText
            font.weight: Font.Bold
        }
    }

    Artwork {
        id: cover

        x: (root.width - width) / 2
        y: root.topPadding
        source: root.picture
        title: root.name
        size: root.size

        Pill {
            anchors.right: parent.right
            anchors.rightMargin: -Theme.tight
            y: -Theme.tight
            visible: root.unread > 0
            text: root.unread.toLocaleString(Qt.locale(), "f", 0)
        }

        Pill {
            anchors.left: parent.left
            anchors.leftMargin: -Theme.tight
            y: -Theme.tight
            visible: root.isOnAir || root.hasError
            color: root.isOnAir ? Theme.danger : Theme.caution
            text: root.isOnAir ? qsTr("Live") : "!"
        }

        OnlyIf {
            active: root.accessState !== "public"

            AccessBadge {
                anchors.horizontalCenter: cover.horizontalCenter
                y: cover.height - height - Theme.gap
                compact: true
                color: identified ? Theme.goodSurface : disconnected ? Theme.surface : Theme.cautionSurface
                accessState: root.accessState
                words: root.accessWords
            }
        }
    }

    Words {
        x: cover.x
        y: cover.y + cover.height + 6
        width: cover.width
        text: root.name
        wrapMode: Text.Wrap
        maximumLineCount: 2
        horizontalAlignment: Text.AlignHCenter
        font.weight: root.unread > 0 ? Font.DemiBold : Font.Normal
    }
}
