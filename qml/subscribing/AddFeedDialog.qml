import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property AddFeedFlow flow
    readonly property bool isNew: flow.feedTitle === ""

    function submit(): void {
        if (canAccept)
            flow.submit(address.text, user.text, password.text, allowHttp.checked);
    }

    title: isNew ? qsTr("Add a feed") : (flow.editsAddress ? qsTr("Address of %1") : qsTr("Connect to %1")).arg(flow.feedTitle)
    acceptText: isNew ? qsTr("Subscribe") : flow.editsAddress ? qsTr("Save") : qsTr("Connect")
    canAccept: address.text.trim() !== "" || (!isNew && user.text !== "")
    busy: flow.busy
    onAccepted: submit()
    onDismissed: flow.cancel()
    onOpened: (flow.asksAddress ? address : user).forceActiveFocus()

    Connections {
        target: root.flow

        function onAddressSuggested(suggested: string): void {
            address.text = suggested;
        }
    }

    Field {
        id: address

        objectName: "address"
        visible: root.flow.asksAddress
        placeholderText: root.isNew || root.flow.editsAddress ? qsTr("Address of a feed or a website") : qsTr("Your personal feed address")
        inputMethodHints: Qt.ImhUrlCharactersOnly | Qt.ImhSensitiveData
        onAccepted: root.submit()
    }
    Tick {
        objectName: "private"
        Layout.fillWidth: true
        visible: root.isNew || root.flow.editsAddress
        text: qsTr("This address is private")
        explanation: qsTr("A personal address works like a password, so it goes into the keychain.")
        checked: root.flow.privacy === AddFeedFlow.Detected ? root.flow.looksPersonal(address.text) : root.flow.privacy === AddFeedFlow.Private
        onToggled: root.flow.privacy = checked ? AddFeedFlow.Private : AddFeedFlow.Public
    }
    LoginProblem {
        review: root.flow.review
        text: root.flow.error
    }
    Field {
        id: user

        objectName: "user"
        visible: root.flow.asksLogin
        placeholderText: qsTr("User name")
        onAccepted: password.forceActiveFocus()
        onVisibleChanged: {
            if (visible && root.opened)
                forceActiveFocus();
        }
    }
    SecretField {
        id: password

        objectName: "password"
        visible: root.flow.asksLogin
        placeholderText: qsTr("Password")
        onAccepted: root.submit()
    }
    Tick {
        objectName: "trustCertificate"
        Layout.fillWidth: true
        visible: root.flow.certificate !== ""
        text: qsTr("Trust this certificate, for this feed")
        explanation: root.flow.certificate
        checked: root.flow.trustsCertificate
        onToggled: root.flow.trustsCertificate = checked
    }
    Tick {
        id: allowHttp

        objectName: "allowHttp"
        Layout.fillWidth: true
        visible: root.flow.asksHttpConsent
        text: qsTr("Send it unencrypted anyway, for this feed")
    }

    Tick {
        Layout.fillWidth: true
        visible: root.flow.account !== ""
        text: qsTr("In the account %1").arg(root.flow.account)
        explanation: qsTr("A feed with a login stays on this machine.")
        checked: root.flow.joinsAccount
        onToggled: root.flow.joinsAccount = checked
    }
}
