import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property MemberFlow flow

    function submit(): void {
        if (canAccept)
            flow.submit(secret.text, user.text, password.text, gift.text);
    }

    title: qsTr("Connect to %1").arg(flow.feedTitle)
    acceptText: qsTr("Connect")
    canAccept: (secret.text + user.text + gift.text).trim() !== ""
    busy: flow.busy && !flow.inBrowser
    onAccepted: submit()
    onDismissed: flow.close()
    onOpened: flow.takesBrowser ? browser.forceActiveFocus() : flow.takesPassword ? user.forceActiveFocus() : secret.forceActiveFocus()

    Paragraph {
        text: root.flow.explanation
        color: Theme.secondaryText
    }

    LoginProblem {
        review: root.flow.review
        text: root.flow.error
    }

    ConsentTicks {
        consents: root.flow.consents
    }

    ActionButton {
        id: browser

        objectName: "useBrowser"
        Layout.fillWidth: true
        visible: root.flow.takesBrowser
        look: root.flow.inBrowser ? ActionButton.Plain : ActionButton.Primary
        text: root.flow.inBrowser ? qsTr("Waiting for the browser. Open it again") : qsTr("Log in with your browser")
        onClicked: root.flow.useBrowser()
    }

    Field {
        id: user

        objectName: "user"
        visible: root.flow.takesPassword
        placeholderText: qsTr("User name")
        onAccepted: password.forceActiveFocus()
    }

    SecretField {
        id: password

        objectName: "password"
        visible: root.flow.takesPassword
        placeholderText: qsTr("Password")
        onAccepted: root.submit()
    }

    ActionButton {
        Layout.fillWidth: true
        visible: root.flow.takesCredential
        text: qsTr("Use a credential file…")
        onClicked: chooser.open()
    }

    SmallWords {
        visible: root.flow.takesBrowser || root.flow.takesPassword || root.flow.takesCredential
        text: qsTr("Or, if you have one:")
    }

    SecretField {
        id: secret

        objectName: "secret"
        placeholderText: qsTr("Personal feed address or token")
        onAccepted: root.submit()
    }

    Field {
        id: gift

        objectName: "giftCode"
        visible: root.flow.takesGifts
        placeholderText: qsTr("Gift code")
        onAccepted: root.submit()
    }

    FileChooser {
        id: chooser

        title: qsTr("Choose a credential")
        onPicked: file => root.flow.useFile(file)
    }
}
