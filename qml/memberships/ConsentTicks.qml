import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

ColumnLayout {
    id: root

    required property LoginConsents consents
    property bool asksActor: true
    readonly property bool showsActor: asksActor && consents.actorExplanation !== ""

    visible: showsActor || consents.hostExplanation !== ""
    spacing: 12

    Tick {
        objectName: "trustHost"
        Layout.fillWidth: true
        visible: root.consents.hostExplanation !== ""
        text: qsTr("Let %1 have this login").arg(root.consents.host)
        explanation: root.consents.hostExplanation
        checked: root.consents.trustsHost
        onToggled: root.consents.trustsHost = checked
    }

    Tick {
        objectName: "tellActor"
        Layout.fillWidth: true
        visible: root.showsActor
        text: qsTr("Tell the publisher my fediverse account")
        explanation: root.consents.actorExplanation
        checked: root.consents.tellsActor
        onToggled: root.consents.tellsActor = checked
    }
}
