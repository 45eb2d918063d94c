pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey

ColumnLayout {
    id: root

    required property PostFacts post
    readonly property int postId: post.postId
    property list<int> ticked

    function tick(option: int): void {
        const others = new Set(root.post.pollTakesSeveral ? Array.from(ticked) : []);
        if (!others.delete(option))
            others.add(option);
        ticked = Array.from(others);
    }

    objectName: "poll"
    spacing: 6
    onPostIdChanged: ticked = []

    Repeater {
        model: root.post.canVote ? root.post.pollOptions.length : 0

        Choice {
            required property int index

            padding: Theme.gap
            text: root.post.pollOptions[index] ?? ""
            checked: Array.from(root.ticked).includes(index)
            Accessible.role: root.post.pollTakesSeveral ? Accessible.CheckBox : Accessible.RadioButton
            onClicked: root.tick(index)
        }
    }

    Repeater {
        model: root.post.canVote ? 0 : root.post.pollOptions.length

        Rectangle {
            id: result

            required property int index
            readonly property real share: root.post.pollShares[index] ?? -1

            Layout.fillWidth: true
            implicitHeight: Theme.controlHeight
            radius: Theme.radius
            color: Theme.sunken
            Accessible.role: Accessible.StaticText
            Accessible.name: option.text + " " + percentage.text

            Rectangle {
                anchors.left: parent.left
                width: result.width * Math.max(0, result.share)
                height: result.height
                radius: Theme.radius
                color: Theme.mark
            }

            RowLayout {
                anchors.fill: parent
                anchors.leftMargin: 10
                anchors.rightMargin: 10

                Icon {
                    visible: Array.from(root.post.pollChosen).includes(result.index)
                    name: "check"
                    color: Theme.text
                    size: 16
                }

                Words {
                    id: option

                    Layout.fillWidth: true
                    text: root.post.pollOptions[result.index] ?? ""
                }

                Words {
                    id: percentage

                    text: result.share < 0 ? "" : qsTr("%L1%").arg(Math.round(100 * result.share))
                    font.weight: Font.DemiBold
                }
            }
        }
    }

    RowLayout {
        spacing: Theme.gap

        SmallButton {
            visible: root.post.canVote
            enabled: root.ticked.length > 0
            text: qsTr("Vote")
            onClicked: root.post.commands.vote(root.post.postId, root.ticked)
        }

        SmallWords {
            Layout.fillWidth: true
            text: root.post.pollState
        }
    }
}
