import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Card {
    id: root

    required property ShowView show
    required property int index
    required property string name
    required property string details
    required property bool isOnAir
    required property bool playable
    required property string link

    padding: 10

    RowLayout {
        spacing: Theme.gap

        Icon {
            name: "live"
            color: root.isOnAir ? Theme.danger : Theme.secondaryText
            size: 22
        }

        ColumnLayout {
            spacing: 0

            SmallWords {
                Layout.fillWidth: true
                text: root.details
                color: root.isOnAir ? Theme.danger : Theme.secondaryText
                font.weight: Font.DemiBold
            }

            Words {
                Layout.fillWidth: true
                text: root.name
            }
        }

        SmallButton {
            visible: root.playable
            look: ActionButton.Primary
            text: qsTr("Tune in")
            onClicked: root.show.playBroadcast(root.index)
        }

        IconButton {
            visible: root.link !== ""
            text: qsTr("Open in the browser")
            iconName: "external"
            onClicked: root.show.follow(root.link)
        }
    }
}
