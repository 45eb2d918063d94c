import QtQuick
import Latchkey

// A list with a heading wherever the `section` of its rows changes.
RowList {
    section.property: "section"
    section.delegate: SmallWords {
        required property string section

        height: section === "" ? 0 : implicitHeight
        text: section
        topPadding: Theme.margin
        bottomPadding: 6
        leftPadding: 18
        font.weight: Font.DemiBold
    }
}
