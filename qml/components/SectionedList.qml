import QtQuick
import Latchkey

// A list with a heading wherever the `section` of its rows changes.
RowList {
    section.property: "section"
    section.delegate: SmallWords {
        required property string section

        width: ListView.view.width
        height: section === "" ? 0 : implicitHeight
        text: section
        topPadding: Theme.margin
        bottomPadding: 6
        leftPadding: 18
        rightPadding: 18
        font.weight: Font.DemiBold
    }
}
