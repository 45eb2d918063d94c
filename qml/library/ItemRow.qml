pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey

ListRow {
    id: root

    required property int index
    required property int itemId
    required property string title
    required property string excerpt
    required property string details
    required property string feedTitle
    required property url artwork
    required property url thumbnail
    required property bool read
    required property bool starred
    required property bool downloaded
    required property bool playable
    required property bool locked
    required property real progress
    required property bool picked
    required property real moment
    required property bool video
    property string momentText
    property bool showsFeed: false
    property bool showsThumbnail: true
    property bool playing: false

    property bool movable: false
    property real lift: 0

    signal playRequested
    signal dropped(distance: real)

    signal pickRequested(extendsRange: bool)

    selected: picked
    opacity: lift !== 0 ? 0.4 : 1

    leftPadding: mirrored ? Theme.margin : 28
    rightPadding: mirrored ? 28 : Theme.margin
    verticalPadding: 9
    Accessible.name: title
    Accessible.description: read ? details : qsTr("Unread. %1").arg(details)

    MouseArea {
        anchors.fill: parent

        onPressed: mouse => {
            mouse.accepted = (mouse.modifiers & (Qt.ControlModifier | Qt.ShiftModifier)) !== 0;
            if (mouse.accepted)
                root.pickRequested((mouse.modifiers & Qt.ShiftModifier) !== 0);
        }
    }
    Rectangle {
        anchors.left: parent.left
        anchors.leftMargin: 15
        y: root.topPadding + Theme.bodySize / 2
        width: 7
        height: 7
        radius: 4
        visible: !root.read
        color: Theme.accent
    }

    contentItem: RowLayout {
        spacing: 10

        Artwork {
            Layout.alignment: Qt.AlignTop
            Layout.topMargin: 2
            visible: root.showsFeed
            source: root.showsFeed ? root.artwork : ""
            title: root.feedTitle
            size: 40
        }

        ColumnLayout {
            spacing: 2

            Paragraph {
                text: root.title
                font.weight: root.read ? Font.Normal : Font.DemiBold
                lineHeight: 1
                maximumLineCount: 2
                elide: Text.ElideRight
            }
            SmallWords {
                Layout.fillWidth: true
                visible: text !== ""
                text: root.excerpt
            }
            RowLayout {
                spacing: 5

                Icon {
                    visible: root.locked
                    name: "lock"
                    size: 12
                }

                Icon {
                    visible: root.video
                    name: root.video ? "video" : ""
                    size: 13
                }

                Icon {
                    visible: root.starred
                    name: "star-filled"
                    color: Theme.accent
                    size: 12
                }
                Icon {
                    visible: root.downloaded
                    name: "download"
                    color: Theme.good
                    size: 13
                }
                Rectangle {
                    visible: root.progress > 0
                    implicitWidth: 36
                    implicitHeight: 4
                    radius: 2
                    color: Theme.pressed

                    Rectangle {
                        width: Math.max(4, Math.min(1, root.progress) * parent.width)
                        height: 4
                        radius: 2
                        color: Theme.accent
                    }
                }
                SmallWords {
                    Layout.fillWidth: true
                    text: root.showsFeed ? root.details + " · " + root.feedTitle : root.details
                }
            }
        }

        Artwork {
            objectName: "thumbnail"
            Layout.alignment: Qt.AlignTop
            Layout.topMargin: 2
            visible: loaded
            source: root.showsThumbnail ? root.thumbnail : ""
            size: 48
        }

        OnlyIf {
            active: root.moment >= 0

            SmallButton {
                objectName: "playMoment"
                focusPolicy: Qt.NoFocus
                iconName: "play"
                text: root.momentText
                Accessible.name: qsTr("Play from %1").arg(text)
                onClicked: root.playRequested()
            }
        }

        IconButton {
            visible: root.playable && root.moment < 0
            focusPolicy: Qt.NoFocus
            text: root.playing ? qsTr("Pause") : qsTr("Play")
            iconName: root.playing ? "pause" : "play"
            iconColor: root.playing || root.hovered ? Theme.accent : Theme.outline
            iconSize: 16
            onClicked: root.playRequested()
        }

        Grip {
            objectName: "grip " + root.index
            visible: root.movable
            onMoved: distance => root.lift += distance
            onCanceled: root.lift = 0
            onReleased: {
                const whole = root.lift;
                root.lift = 0;
                root.dropped(whole);
            }
        }
    }
}
