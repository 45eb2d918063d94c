import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

PaneBar {
    id: root

    required property AppModel app
    required property string title

    offersBack: Window.width < Theme.twoPaneWidth
    onBackRequested: app.selection.pane = Selection.FeedsPane

    Words {
        Layout.fillWidth: true
        Layout.leftMargin: 10
        text: root.title
        font.pixelSize: Theme.headingSize
        font.weight: Font.Bold
        Accessible.role: Accessible.Heading
        Accessible.name: text
    }
}
