pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import QtWebEngine
import Latchkey
import Latchkey.Models

// The publisher's page and its pop-ups, in a profile that goes when this does. The origin of the one in front is
// always on show.
ColumnLayout {
    id: root

    required property PageFlow pageFlow
    required property string subtitle
    property string problem: pageFlow.error
    property alias buttons: buttonRow.data
    readonly property WebEngineView page: first
    readonly property WebEngineProfile profile: throwAway
    readonly property WebEngineView front: views.children[views.children.length - 1] as WebEngineView
    readonly property url address: front ? front.url : ""

    signal pageClosed

    spacing: 0

    function start(): void {
        pageFlow.showPageIn(first);
        first.forceActiveFocus();
    }

    function followLink(): void {
        if (pageFlow.showLinkIn(front, link.text)) {
            link.clear();
            front.forceActiveFocus();
        }
    }

    RowLayout {
        Layout.margins: 10
        Layout.leftMargin: Theme.margin
        spacing: 10

        Icon {
            name: root.pageFlow.isSecure(root.address) ? "lock" : "warning"
            color: root.pageFlow.isSecure(root.address) ? Theme.good : Theme.caution
        }
        ColumnLayout {
            spacing: 0

            Words {
                objectName: "origin"
                Layout.fillWidth: true
                text: root.pageFlow.originOf(root.address)
                font.weight: Font.DemiBold
                // The end of a host name is the part that says whose it is.
                elide: Text.ElideLeft
            }
            SmallWords {
                Layout.fillWidth: true
                text: root.subtitle
            }
        }
        Spinner {
            visible: root.front !== null && root.front.loading
        }
        ActionButton {
            visible: root.front !== first
            text: qsTr("Close pop-up")
            onClicked: root.front.destroy()
        }
        RowLayout {
            id: buttonRow
        }
    }

    Banner {
        objectName: "pageProblem"
        Layout.margins: 10
        Layout.topMargin: 0
        text: root.problem
    }

    Rule {}

    Item {
        id: views

        Layout.fillWidth: true
        Layout.fillHeight: true

        LoginView {
            id: first

            objectName: "loginPage"
            flow: root.pageFlow
            profile: throwAway
            onNewWindowRequested: request => request.openIn(popUp.createObject(views) as WebEngineView)
            onWindowCloseRequested: root.pageClosed()
        }
    }

    Rule {}

    RowLayout {
        Layout.margins: 10
        Layout.bottomMargin: 0

        // The link is as good as a password.
        SecretField {
            id: link

            objectName: "loginLink"
            placeholderText: qsTr("Paste a login link from an e-mail")
            onAccepted: root.followLink()
        }
        ActionButton {
            enabled: link.text !== ""
            text: qsTr("Open the link")
            onClicked: root.followLink()
        }
    }

    // A pop-up has neither the scripts nor the channel: its opener is the login page, as on the web.
    Component {
        id: popUp

        LoginView {
            id: view

            flow: root.pageFlow
            profile: throwAway
            onNewWindowRequested: request => request.openIn(popUp.createObject(views) as WebEngineView)
            onWindowCloseRequested: view.destroy()
            Component.onCompleted: forceActiveFocus()
        }
    }

    WebEngineProfile {
        id: throwAway

        offTheRecord: true
        onDownloadRequested: download => download.cancel()
    }
}
