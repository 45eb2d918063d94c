import QtQuick
import Latchkey

Icon {
    id: root

    name: "spinner"
    Accessible.role: Accessible.Animation
    Accessible.name: qsTr("Working")

    RotationAnimation on rotation {
        running: root.visible
        from: 0
        to: 360
        duration: 900
        loops: Animation.Infinite
    }
}
