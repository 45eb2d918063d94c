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

    signal disconnectRequested

    horizontalPadding: Theme.margin
    verticalPadding: 4
    Accessible.name: title

    contentItem: RowLayout {
        spacing: 10

        Artwork {
            Layout.alignment: Qt.AlignTop
            source: root.artwork
            title: root.iconName === "" ? root.title : ""
            size: 26

            Icon {
                anchors.centerIn: parent
                name: root.iconName
                color: Theme.accent
                size: 20
            }
        }

        ColumnLayout {
            spacing: 0

            RowLayout {
                Layout.minimumHeight: 26
                spacing: 6

                Words {
                    Layout.fillWidth: true
                    text: root.title
                    font.weight: root.selected ? Font.DemiBold : Font.Normal
                }
                Icon {
                    visible: root.hasError
                    name: root.hasError ? "warning" : ""
                    color: Theme.caution
                    size: 15
                }
                SmallWords {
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
