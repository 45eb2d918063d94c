pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import QtWebChannel
import QtWebEngine
import Latchkey
import Latchkey.Models

// The publisher's page and its pop-ups, in a profile that goes when this does. The origin of the one in front is
// always on show.
ColumnLayout {
    id: root

    required property PodPassFlow flow
    readonly property WebEngineView front: views.children[views.children.length - 1] as WebEngineView
    readonly property url address: front ? front.url : ""

    spacing: 0

    Component.onCompleted: {
        channel.registerObject("bridge", flow.bridge);
        page.userScripts.collection = [
            {sourceUrl: Qt.url("qrc:/resources/web/opener.js"), injectionPoint: WebEngineScript.DocumentCreation, worldId: WebEngineScript.MainWorld},
            {sourceUrl: Qt.url("qrc:/resources/web/relay.js"), injectionPoint: WebEngineScript.DocumentCreation, worldId: WebEngineScript.ApplicationWorld}
        ];
        flow.showPageIn(page);
        page.forceActiveFocus();
    }

    RowLayout {
        Layout.margins: 10
        Layout.leftMargin: Theme.margin
        spacing: 10

        Icon {
            name: root.flow.isSecure(root.address) ? "lock" : "warning"
            color: root.flow.isSecure(root.address) ? Theme.good : Theme.caution
        }
        ColumnLayout {
            spacing: 0

            Words {
                objectName: "origin"
                Layout.fillWidth: true
                text: root.flow.originOf(root.address)
                font.weight: Font.DemiBold
                // The end of a host name is the part that says whose it is.
                elide: Text.ElideLeft
            }
            SmallWords {
                Layout.fillWidth: true
                text: (root.flow.managing ? qsTr("Manage your membership of %1") : qsTr("Log in to %1")).arg(root.flow.feedTitle)
            }
        }
        Spinner {
            visible: root.front !== null && root.front.loading
        }
        ActionButton {
            visible: root.front !== page
            text: qsTr("Close pop-up")
            onClicked: root.front.destroy()
        }
        ActionButton {
            objectName: "closePage"
            text: root.flow.managing ? qsTr("Done") : qsTr("Cancel")
            onClicked: root.flow.close()
        }
    }

    Banner {
        objectName: "pageProblem"
        Layout.margins: 10
        Layout.topMargin: 0
        text: root.flow.stage === PodPassFlow.OnPage ? root.flow.error : ""
    }

    Rule {}

    Item {
        id: views

        Layout.fillWidth: true
        Layout.fillHeight: true

        LoginView {
            id: page

            objectName: "loginPage"
            flow: root.flow
            profile: throwAway
            webChannel: channel
            // Qt 6.4 describes this property with a type that is unknown to the linter.
            webChannelWorld: WebEngineScript.ApplicationWorld // qmllint disable type unqualified
            onNewWindowRequested: request => request.openIn(popUp.createObject(views) as WebEngineView)
            onWindowCloseRequested: root.flow.pageClosed()
        }
    }

    // A pop-up has neither the scripts nor the channel: its opener is the login page, as on the web.
    Component {
        id: popUp

        LoginView {
            id: view

            flow: root.flow
            profile: throwAway
            onNewWindowRequested: request => request.openIn(popUp.createObject(views) as WebEngineView)
            onWindowCloseRequested: view.destroy()
            Component.onCompleted: forceActiveFocus()
        }
    }

    WebChannel {
        id: channel
    }

    WebEngineProfile {
        id: throwAway

        offTheRecord: true
        onDownloadRequested: download => download.cancel()
    }
}
