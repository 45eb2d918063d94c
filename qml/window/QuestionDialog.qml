import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property Question flow

    title: flow.title
    acceptText: flow.action
    onAccepted: flow.answer(true)
    onDismissed: flow.answer(false)

    onOpened: reply.forceActiveFocus()

    Paragraph {
        text: root.flow.text
    }
    Field {
        id: reply

        objectName: "reply"
        visible: root.flow.asksText
        enabled: visible
        text: root.flow.reply
        placeholderText: visible ? root.title : ""
        onTextEdited: root.flow.reply = text
        onAccepted: root.accepted()
    }
}
