import QtQuick
import Latchkey
import Latchkey.Models

PageDialog {
    required property WebsiteFlow flow

    page: Qt.resolvedUrl("web/WebsiteBrowser.qml")
    pageProperties: ({flow: flow})
    onDismissed: flow.close()
}
