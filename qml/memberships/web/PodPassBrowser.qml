import QtQuick
import QtWebChannel
import QtWebEngine
import Latchkey
import Latchkey.Models

LoginBrowser {
    id: root

    required property PodPassFlow flow

    pageFlow: flow
    subtitle: (flow.managing ? qsTr("Manage your membership of %1") : qsTr("Log in to %1")).arg(flow.feedTitle)
    problem: flow.stage === PodPassFlow.OnPage ? flow.error : ""
    onPageClosed: flow.pageClosed()
    Component.onCompleted: {
        channel.registerObject("bridge", flow.bridge);
        page.webChannelWorld = WebEngineScript.ApplicationWorld;
        page.webChannel = channel;
        page.userScripts.collection = [
            {sourceUrl: Qt.url("qrc:/resources/web/opener.js"), injectionPoint: WebEngineScript.DocumentCreation, worldId: WebEngineScript.MainWorld},
            {sourceUrl: Qt.url("qrc:/resources/web/relay.js"), injectionPoint: WebEngineScript.DocumentCreation, worldId: WebEngineScript.ApplicationWorld}
        ];
        start();
    }

    buttons: ActionButton {
        objectName: "closePage"
        text: root.flow.managing ? qsTr("Done") : qsTr("Cancel")
        onClicked: root.flow.close()
    }

    WebChannel {
        id: channel
    }
}
