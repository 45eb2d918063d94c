pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey

Sheet {
    id: root

    required property Shortcuts flow

    title: qsTr("Keyboard shortcuts")
    dismissText: qsTr("Close")
    onDismissed: flow.app.windowState.showsShortcuts = false

    Repeater {
        model: root.flow.all

        RowLayout {
            id: line

            required property NamedShortcut modelData

            Paragraph {
                text: line.modelData.description
            }

            Words {
                rightPadding: Theme.gap
                text: line.modelData.nativeText
                color: Theme.secondaryText
                font.weight: Font.DemiBold
            }
        }
    }
}
