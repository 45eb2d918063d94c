import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property Question flow

    title: flow.title
    acceptText: flow.action
    onAccepted: flow.answer(true)
    onDismissed: flow.answer(false)

    Paragraph {
        text: root.flow.text
    }
}
