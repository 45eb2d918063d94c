import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

RowLayout {
    id: root

    required property ArticleView view

    signal closed

    function open(): void {
        visible ? view.findNext(1) : view.find(field.text);
        visible = true;
        field.forceActiveFocus();
        field.selectAll();
    }

    function close(): void {
        const hadFocus = field.activeFocus;
        view.find("");
        visible = false;
        if (hadFocus)
            closed();
    }

    visible: false
    spacing: 2

    SearchField {
        id: field

        objectName: "findInText"
        placeholderText: qsTr("Find in the text")
        onTextEdited: root.view.find(text)
        onCleared: {
            clear();
            root.close();
        }
        Keys.onReturnPressed: event => root.view.findNext((event.modifiers & Qt.ShiftModifier) !== 0 ? -1 : 1)
    }
    SmallWords {
        id: count

        Layout.leftMargin: Theme.gap
        text: field.text === "" ? "" : root.view.matchCount === 0 ? qsTr("Nothing found") : qsTr("%1 of %2").arg(root.view.matchNumber).arg(root.view.matchCount)
    }
    Spoken {
        words: count.text
    }
    IconButton {
        text: qsTr("Previous match")
        iconName: "up"
        onClicked: root.view.findNext(-1)
    }
    IconButton {
        text: qsTr("Next match")
        iconName: "down"
        onClicked: root.view.findNext(1)
    }
    IconButton {
        text: qsTr("Close")
        iconName: "close"
        onClicked: root.close()
    }
}
