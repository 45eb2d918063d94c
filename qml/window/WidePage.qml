import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

// A page that takes the place of the list and the item: a title, and its children in a column.
FocusScope {
    id: root

    required property AppModel app
    property string title
    default property alias content: column.data

    function scrollTo(child: Item): void {
        scroller.contentY = child.y;
    }

    ColumnLayout {
        anchors.fill: parent
        spacing: 0

        PageBar {
            app: root.app
            title: root.title
        }

        Scroller {
            id: scroller

            Layout.fillWidth: true
            Layout.fillHeight: true
            focus: true
            contentHeight: column.implicitHeight + 3 * Theme.margin

            ColumnLayout {
                id: column

                x: Math.round((scroller.width - width) / 2)
                y: Theme.margin
                width: Math.min(scroller.width - 2 * Theme.margin, Theme.readingWidth + 60)
                spacing: 12
            }
        }
    }
}
