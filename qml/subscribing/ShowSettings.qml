pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

// The part of a feed's settings that is for episodes.
Card {
    id: root

    required property FeedSettingsFlow flow

    component Option: Picker {
        required property FeedSettingsFlow owner
        required property string name

        value: owner.values[name] || 0
        onPicked: chosen => owner.set(name, chosen)
    }

    component Skip: Option {
        values: [0, 5, 10, 15, 20, 30, 45, 60, 90, 120, 180]
        options: Array.from(values).map(seconds => seconds === 0 ? qsTr("Off") : qsTr("%1 s").arg(seconds))
    }

    Option {
        owner: root.flow
        name: "speed"
        text: qsTr("Speed")
        values: [0, 0.5, 0.75, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3]
        options: Array.from(values).map(speed => speed === 0 ? qsTr("As for other shows") : qsTr("%L1×").arg(speed))
    }
    Skip {
        owner: root.flow
        name: "intro"
        text: qsTr("Skip the intro")
    }
    Skip {
        owner: root.flow
        name: "outro"
        text: qsTr("Skip the outro")
    }
    Field {
        objectName: "skippedChapters"
        text: root.flow.values["skip-chapters"] ?? ""
        placeholderText: qsTr("Skip chapters with these words, such as: ad, sponsor")
        onTextEdited: root.flow.set("skip-chapters", text)
    }

    Option {
        owner: root.flow
        name: "picture"
        text: qsTr("Video")
        values: [0, 1, 2]
        options: [qsTr("As published"), qsTr("Whenever there is one"), qsTr("Sound only")]
    }

    Option {
        owner: root.flow
        name: "download"
        text: qsTr("Download automatically")
        values: [0, 1, 2, 3, 5, 10]
        options: Array.from(values).map(count => count === 0 ? qsTr("Off") : qsTr("The newest %1").arg(count))
    }
    Option {
        owner: root.flow
        name: "keep"
        text: qsTr("Keep downloads")
        values: [0, 1, 2, 3, 5, 10, 25]
        options: Array.from(values).map(count => count === 0 ? qsTr("All") : qsTr("The newest %1").arg(count))
    }
    Tick {
        Layout.fillWidth: true
        text: qsTr("Delete downloads once played")
        explanation: qsTr("Starred and queued episodes always stay.")
        checked: root.flow.values["delete-played"] === 1
        onToggled: root.flow.set("delete-played", checked ? 1 : 0)
    }
}
