import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

// What there is to know about the list as a whole.
Column {
    id: root

    required property AppModel app
    readonly property real room: width - leftPadding - rightPadding

    leftPadding: Theme.margin
    rightPadding: Theme.margin

    component Line: Item {
        default property alias content: row.data

        implicitHeight: row.implicitHeight + Theme.gap

        RowLayout {
            id: row

            width: parent.width
        }
    }

    Line {
        width: root.room
        visible: root.app.listOptions.summary !== ""

        Remark {
            text: root.app.listOptions.summary
        }
        SmallButton {
            look: ActionButton.Quiet
            text: qsTr("Show all")
            onClicked: root.app.listOptions.showAll()
        }
    }
    Line {
        width: root.room
        visible: root.app.search.caveat !== ""

        Remark {
            text: root.app.search.caveat
        }
    }
    Line {
        width: root.room
        visible: root.app.items.isDownloads

        Remark {
            text: root.app.downloads.usage
        }
        SmallButton {
            visible: root.app.downloads.canPause
            text: qsTr("Pause all")
            onClicked: root.app.downloads.pauseAll()
        }
        SmallButton {
            visible: root.app.downloads.canResume
            text: qsTr("Resume all")
            onClicked: root.app.downloads.resumeAll()
        }
    }
    Line {
        width: root.room
        visible: root.app.items.isDownloads && root.app.downloads.full

        Banner {
            text: qsTr("Downloads wait, because the limit on disk space is reached. Remove some, or raise it in the settings.")
        }
    }
}
