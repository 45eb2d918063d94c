import QtQuick
import QtQuick.Layouts
import Latchkey

// A heading over tiles, in as many columns as fit.
ColumnLayout {
    id: root

    property alias title: heading.text
    default property alias tiles: grid.data

    Layout.fillWidth: true
    spacing: Theme.gap

    Heading {
        id: heading
    }

    GridLayout {
        id: grid

        columns: root.Window.width >= 1300 ? 2 : 1
        columnSpacing: Theme.gap
        rowSpacing: Theme.gap
    }
}
