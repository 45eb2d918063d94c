import QtQuick
import Latchkey
import Latchkey.Models

Banner {
    id: root

    required property DeviceReview review

    objectName: "problem"

    SmallButton {
        objectName: "reviewDevices"
        visible: root.review.offered
        look: ActionButton.Quiet
        text: qsTr("Review devices")
        onClicked: root.review.open()
    }
}
