pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property AdoptFlow flow

    title: qsTr("Your login opens more shows")
    acceptText: qsTr("Connect")
    dismissText: qsTr("Not now")
    canAccept: flow.anyTicked
    busy: flow.busy
    onAccepted: flow.connectTicked()
    onDismissed: flow.close()

    Paragraph {
        text: qsTr("%1 shares its membership with these shows. Tick those that you want to follow as a member.").arg(root.flow.sourceTitle)
        color: Theme.secondaryText
    }

    Repeater {
        model: root.flow

        ColumnLayout {
            id: show

            required property int index
            required property string title
            required property string host
            required property url artwork
            required property bool ticked
            required property bool connected
            required property string failure

            Tick {
                objectName: "adopt " + show.title
                Layout.fillWidth: true
                enabled: !show.connected && !root.flow.busy
                checked: show.ticked || show.connected
                Accessible.name: show.title
                onToggled: root.flow.setTicked(show.index, checked)

                contentItem: RowLayout {
                    spacing: 12

                    Artwork {
                        Layout.leftMargin: 30
                        source: show.artwork
                        title: show.title
                        size: 48
                    }
                    ColumnLayout {
                        Layout.fillHeight: false
                        spacing: 1

                        Words {
                            Layout.fillWidth: true
                            text: show.title
                            font.weight: Font.DemiBold
                        }
                        SmallWords {
                            Layout.fillWidth: true
                            text: show.connected ? qsTr("Connected") : show.host
                        }
                    }
                }
            }
            Banner {
                text: show.failure
            }
        }
    }
}
