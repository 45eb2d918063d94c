import QtQuick
import Latchkey
import Latchkey.Models

PageDialog {
    required property PodPassFlow flow

    page: Qt.resolvedUrl("web/PodPassBrowser.qml")
    pageProperties: ({flow: flow})
    onDismissed: flow.close()
}
