pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property StaleFeedsFlow flow
    readonly property bool hasAny: flow.feeds.count > 0

    title: qsTr("Stale feeds")
    acceptText: hasAny ? qsTr("Unsubscribe") : ""
    dismissText: hasAny ? qsTr("Cancel") : qsTr("Close")
    canAccept: flow.tickedCount > 0
    onAccepted: flow.unsubscribe()
    onDismissed: flow.close()

    Paragraph {
        text: root.hasAny ? qsTr("These have had nothing new for a year, or cannot be reached. Tick those to unsubscribe from.") : qsTr("Every feed answers, and has had something new within a year.")
    }

    ListView {
        id: list

        Layout.fillWidth: true
        Layout.preferredHeight: Math.min(contentHeight, root.parent.height - 280)
        clip: true
        spacing: 10
        boundsBehavior: Flickable.StopAtBounds
        model: root.flow.feeds
        ScrollBar.vertical: ThinScrollBar {}

        delegate: Tick {
            required property int index
            required property string title
            required property string reason
            required property bool ticked

            width: list.width - Theme.gap
            text: title
            explanation: reason
            checked: ticked
            onToggled: root.flow.tick(index, checked)
        }
    }
}
