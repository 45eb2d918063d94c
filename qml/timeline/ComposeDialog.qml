import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property ComposeFlow flow

    title: flow.title
    acceptText: flow.edits ? qsTr("Save") : qsTr("Post")
    dismissText: qsTr("Close")
    canAccept: flow.remaining >= 0 && flow.text.trim() !== ""
    busy: flow.busy
    onOpened: area.forceActiveFocus()
    onAccepted: flow.send()
    onDismissed: flow.close()

    Remark {
        text: root.flow.answered
        maximumLineCount: 3
        elide: Text.ElideRight
    }

    Field {
        objectName: "postWarning"
        visible: !(root.flow.limited && root.flow.edits)
        readOnly: root.busy
        placeholderText: qsTr("Content warning, if it needs one")
        text: root.flow.warning
        onTextEdited: root.flow.warning = text
    }

    Flickable {
        Layout.fillWidth: true
        implicitHeight: Math.max(7 * Theme.bodySize, Math.min(area.contentHeight, root.parent.height / 3)) + 20
        boundsBehavior: Flickable.StopAtBounds

        T.TextArea.flickable: T.TextArea {
            id: area

            property bool isFilled: false

            objectName: "postText"
            implicitHeight: contentHeight + 20
            padding: 10
            readOnly: root.busy
            textFormat: TextEdit.PlainText
            wrapMode: TextEdit.Wrap
            selectByMouse: true
            color: Theme.text
            selectionColor: Theme.accent
            selectedTextColor: Theme.accentText
            font.pixelSize: Theme.bodySize + 1
            Accessible.role: Accessible.EditableText
            Accessible.name: qsTr("Text of the post")
            Keys.onTabPressed: nextItemInFocusChain(true).forceActiveFocus(Qt.TabFocusReason)
            Keys.onBacktabPressed: nextItemInFocusChain(false).forceActiveFocus(Qt.BacktabFocusReason)
            Keys.onReturnPressed: event => {
                event.accepted = (event.modifiers & Qt.ControlModifier) !== 0;
                if (event.accepted && root.canAccept)
                    root.flow.send();
            }
            Component.onCompleted: {
                text = root.flow.text;
                cursorPosition = length;
                isFilled = true;
            }
            onTextChanged: {
                if (isFilled)
                    root.flow.text = text;
            }

            background: Rectangle {
                radius: Theme.radius
                color: Theme.surface
                border.width: area.activeFocus ? 2 : 1
                border.color: area.activeFocus ? Theme.accent : Theme.outline
            }
        }
    }

    RowLayout {
        Remark {
            objectName: "remaining"
            text: root.flow.remaining < 0 ? qsTr("%Ln character(s) too long", "", -root.flow.remaining) : qsTr("%Ln character(s) left", "", root.flow.remaining)
            color: root.flow.remaining < 0 ? Theme.danger : Theme.secondaryText
        }

        SmallButton {
            enabled: !root.busy
            look: ActionButton.Quiet
            text: qsTr("Discard the draft")
            onClicked: root.flow.discard()
        }
    }

    Picker {
        visible: !root.flow.edits
        text: qsTr("Who sees it")
        values: root.flow.visibility < 0 ? [0, 1, 2, 3, -1] : root.flow.limited ? [0, 1, 3] : [0, 1, 2, 3]
        options: Array.from(values).map(value => [qsTr("As usual"), qsTr("Everyone"), qsTr("Everyone, unlisted"), qsTr("Followers only"), qsTr("Only people mentioned")][value + 1])
        value: root.flow.visibility
        onPicked: chosen => root.flow.visibility = chosen
    }

    Banner {
        text: root.flow.error
    }
}
