import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Modal {
    id: root

    required property GalleryFlow flow

    width: parent.width
    height: parent.height
    padding: Theme.gap
    onDismissed: flow.close()

    background: Rectangle {
        color: Theme.backdrop
    }

    ColumnLayout {
        anchors.fill: parent
        spacing: Theme.gap
        focus: true
        Keys.onLeftPressed: root.flow.step(Theme.mirrored ? 1 : -1)
        Keys.onRightPressed: root.flow.step(Theme.mirrored ? -1 : 1)
        Accessible.role: Accessible.Dialog
        Accessible.name: image.Accessible.name

        RowLayout {
            IconButton {
                visible: root.flow.count > 1
                enabled: root.flow.index > 0
                text: qsTr("Previous picture")
                iconName: "back"
                iconColor: Theme.backdropText
                onClicked: root.flow.step(-1)
            }

            IconButton {
                visible: root.flow.count > 1
                enabled: root.flow.index < root.flow.count - 1
                text: qsTr("Next picture")
                iconName: "forward"
                iconColor: Theme.backdropText
                onClicked: root.flow.step(1)
            }

            Item {
                Layout.fillWidth: true
            }

            IconButton {
                text: qsTr("Close")
                iconName: "close"
                iconColor: Theme.backdropText
                onClicked: root.dismissed()
            }
        }

        Image {
            id: image

            readonly property bool missing: status === Image.Ready && implicitWidth <= 1

            objectName: "largePicture"
            Layout.fillWidth: true
            Layout.fillHeight: true
            source: root.flow.source
            sourceSize.width: Screen.width
            fillMode: Image.PreserveAspectFit
            mipmap: true
            Accessible.role: Accessible.Graphic
            Accessible.name: root.flow.description || qsTr("Picture")

            MouseArea {
                anchors.fill: parent
                onClicked: root.dismissed()
            }

            Spinner {
                anchors.centerIn: parent
                visible: image.status === Image.Loading
                size: 24
            }
        }

        Paragraph {
            Layout.margins: Theme.gap
            text: image.missing ? qsTr("The picture could not be loaded.") : root.flow.description
            color: Theme.backdropText
            horizontalAlignment: Text.AlignHCenter
        }
    }
}
