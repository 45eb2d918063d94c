import QtQuick
import Latchkey
import Latchkey.Models

LoginBrowser {
    id: root

    required property WebsiteFlow flow

    pageFlow: flow
    subtitle: qsTr("Log in to %1, then press Done.").arg(flow.siteHost)
    Component.onCompleted: {
        flow.watch(profile);
        start();
    }

    buttons: [
        ActionButton {
            objectName: "closePage"
            text: qsTr("Cancel")
            onClicked: root.flow.close()
        },
        ActionButton {
            objectName: "finishLogin"
            enabled: !root.flow.busy
            look: ActionButton.Primary
            text: qsTr("Done")
            onClicked: root.flow.finish()
        }
    ]
}
