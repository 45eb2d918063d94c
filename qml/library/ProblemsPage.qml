pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

WidePage {
    id: root

    readonly property RecordModel problems: app.problems.problems

    objectName: "problems"
    title: qsTr("Recent errors")

    EmptyState {
        Layout.fillWidth: true
        Layout.preferredHeight: root.height * 0.7
        visible: root.problems.count === 0
        iconName: "check"
        title: qsTr("No errors")
        text: qsTr("Failed refreshes, downloads and playback are listed here.")
    }
    SmallButton {
        Layout.alignment: Qt.AlignRight
        visible: root.problems.count > 0
        text: qsTr("Clear the list")
        onClicked: root.app.problems.clear()
    }
    Repeater {
        model: root.problems

        Card {
            id: card

            required property int feedId
            required property string subject
            required property string time
            required property string message

            padding: 12

            Paragraph {
                text: card.subject
                font.weight: Font.DemiBold
            }
            Paragraph {
                text: card.message
            }
            RowLayout {
                Remark {
                    text: card.time
                }
                SmallButton {
                    text: qsTr("Show the feed")
                    onClicked: root.app.problems.showFeed(card.feedId)
                }
            }
        }
    }
}
