import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Card {
    id: root

    required property FeedSettingsFlow flow
    required property int index
    required property string words
    required property int absent
    required property int deed

    padding: 10

    Picker {
        text: qsTr("If a new item")
        options: [qsTr("has the words"), qsTr("lacks the words")]
        values: [0, 1]
        value: root.absent
        onPicked: chosen => root.flow.setRule(root.index, "absent", chosen)
    }
    RowLayout {
        Field {
            objectName: "ruleWords"
            text: root.words
            placeholderText: qsTr("Words")
            onTextEdited: root.flow.setRule(root.index, "words", text)
        }
        IconButton {
            text: qsTr("Remove the rule")
            iconName: "close"
            onClicked: root.flow.removeRule(root.index)
        }
    }
    Picker {
        text: qsTr("Then")
        options: [qsTr("Mark as read"), qsTr("Star"), qsTr("Add to queue")]
        values: [0, 1, 2]
        value: root.deed
        onPicked: chosen => root.flow.setRule(root.index, "action", chosen)
    }
}
