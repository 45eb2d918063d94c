import QtQuick
import Latchkey
import Latchkey.Models

Item {
    id: root

    required property ImportFlow flow

    Component.onCompleted: chooser.open()

    FileChooser {
        id: chooser

        title: qsTr("Import")
        nameFilters: [qsTr("Libraries, memberships and feed lists (%1)").arg("*.latchkey *.ommem *.age *.jwe *.opml *.xml *.db Database"), qsTr("All files (%1)").arg("*")]
        onPicked: file => root.flow.open(file)
        onRejected: root.flow.close()
    }
}
