import QtQuick
import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property PodPassFlow flow

    title: qsTr("Connect to %1?").arg(flow.feedTitle)
    acceptText: flow.error === "" ? qsTr("Connect") : qsTr("Try again")
    busy: flow.stage === PodPassFlow.Connecting
    onAccepted: flow.confirm()
    onDismissed: flow.close()

    Paragraph {
        objectName: "confirmation"
        text: qsTr("The page at %1 has sent a login for the feed on %2.").arg(root.flow.pageOrigin).arg(root.flow.feedHost)
    }
    Paragraph {
        text: qsTr("While you are connected, the publisher can tell that it is you who fetches this feed and its episodes. You can disconnect at any time.")
        color: Theme.secondaryText
    }
    Banner {
        objectName: "problem"
        text: root.flow.error
    }
}
