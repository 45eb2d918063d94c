import QtQuick
import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property AccountFlow flow

    title: flow.isSetUp ? qsTr("Log in again") : qsTr("Add a reader account")
    acceptText: qsTr("Log in")
    canAccept: site.text.trim() !== "" && user.text.trim() !== "" && password.text !== ""
    busy: flow.busy
    Component.onCompleted: {
        site.text = flow.address;
        user.text = flow.user;
    }
    onAccepted: flow.logIn(site.text, user.text, password.text)
    onDismissed: flow.dialog = AccountFlow.Closed
    onOpened: (flow.isSetUp ? password : site).forceActiveFocus()

    Paragraph {
        text: root.flow.isSetUp ? qsTr("What you have changed meanwhile is kept, and is sent afterwards.")
                                : qsTr("Read in step with your other devices through Miniflux or FreshRSS. Feeds with a login stay on this machine.")
    }

    Field {
        id: site

        objectName: "accountSite"
        placeholderText: qsTr("The address at which you open it")
        onAccepted: user.forceActiveFocus()
    }

    Field {
        id: user

        placeholderText: qsTr("User name")
        onAccepted: password.forceActiveFocus()
    }

    SecretField {
        id: password

        objectName: "accountPassword"
        placeholderText: qsTr("Password for its API")
        onAccepted: {
            if (root.canAccept && !root.busy)
                root.accepted();
        }
    }

    Banner {
        objectName: "problem"
        text: root.flow.error
    }
}
