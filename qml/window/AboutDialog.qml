import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property WindowState flow

    title: qsTr("About Latchkey")
    dismissText: qsTr("Close")
    onDismissed: flow.showsAbout = false

    RowLayout {
        spacing: Theme.margin

        Image {
            source: "qrc:/resources/latchkey.svg"
            sourceSize.width: 64
            sourceSize.height: 64
        }

        ColumnLayout {
            spacing: Theme.tight

            Paragraph {
                text: qsTr("Version %1").arg(Application.version)
                font.weight: Font.DemiBold
            }

            Paragraph {
                text: qsTr("A podcast player and feed reader that also opens the feeds you pay for.")
            }
        }
    }

    Paragraph {
        text: qsTr("Latchkey is free software under the GNU General Public License, version 3 or later. It comes with no warranty.")
        color: Theme.secondaryText
    }
}
