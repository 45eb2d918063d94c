pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey

ListRow {
    id: root

    required property int feedId
    required property string title
    required property string iconName
    required property url artwork
    required property int unread
    required property string accessState
    required property string accessWords
    required property string label
    required property url labelImage
    required property bool hasError
    required property bool stale

    required property int depth
    required property bool isFolder
    required property bool collapsed
    required property bool isOnAir
    required property bool isFold
    property bool takesDrop: false
    readonly property int lineHeight: 26

    signal disconnectRequested
    signal toggleRequested

    height: isFold ? 0 : implicitHeight
    visible: !isFold
    horizontalPadding: Theme.margin
    verticalPadding: feedId === 0 ? 0 : 4
    Accessible.description: (unread > 0 ? qsTr("%Ln item(s)", "", unread) : "") + " " + accessWords + " " + label + (stale ? " " + qsTr("Stale") : "")
                            + (isOnAir ? " " + qsTr("Live now") : "")
    Accessible.name: title

    FocusRing {
        anchors.margins: 0
        anchors.leftMargin: Theme.gap
        anchors.rightMargin: Theme.gap
        visible: root.takesDrop
    }

    contentItem: RowLayout {
        spacing: 10

        Artwork {
            Layout.alignment: Qt.AlignTop
            Layout.leftMargin: 16 * Math.min(root.depth, 5)
            source: root.artwork
            title: root.iconName === "" ? root.title : ""
            size: root.lineHeight

            Icon {
                anchors.centerIn: parent
                name: root.iconName
                color: Theme.accent
                size: 20
            }
        }

        ColumnLayout {
            spacing: 0

            MarkedName {
                text: root.title
                bold: root.selected
                marksHeight: root.lineHeight

                OnlyIf {
                    active: root.isFolder

                    IconButton {
                        objectName: "fold " + root.title
                        y: (root.lineHeight - height) / 2
                        implicitWidth: 22
                        implicitHeight: 22
                        focusPolicy: Qt.NoFocus
                        text: root.collapsed ? qsTr("Expand") : qsTr("Collapse")
                        iconName: root.collapsed ? "forward" : "down"
                        iconSize: 14
                        onClicked: root.toggleRequested()
                    }
                }
                Icon {
                    y: (root.lineHeight - height) / 2
                    visible: name !== ""
                    name: root.hasError ? "warning" : root.isOnAir ? "live" : root.stale ? "clock" : ""
                    color: root.hasError ? Theme.caution : root.isOnAir ? Theme.danger : Theme.secondaryText
                    size: 15
                }
                SmallWords {
                    height: root.lineHeight
                    text: root.unread > 0 ? root.unread.toLocaleString(Qt.locale(), "f", 0) : ""
                    font.weight: Font.DemiBold
                }
            }

            OnlyIf {
                active: root.accessState !== "public"

                RowLayout {
                    spacing: 5

                    AccessBadge {
                        objectName: "sidebarBadge"
                        compact: true
                        accessState: root.accessState
                        words: root.accessWords
                    }
                    IconButton {
                        objectName: "sidebarDisconnect"
                        visible: root.accessState === "identified"
                        implicitWidth: 20
                        implicitHeight: 20
                        focusPolicy: Qt.NoFocus
                        text: qsTr("Disconnect")
                        iconName: "log-out"
                        iconSize: 14
                        onClicked: root.disconnectRequested()
                    }
                    AccessLabel {
                        Layout.minimumHeight: 20
                        compact: true
                        text: root.label
                        image: root.labelImage
                    }
                }
            }
        }
    }
}
