import QtQuick
import Latchkey

// The sidebar's list with its headings, which Qt 6.4 cannot make in a file with bound components.
RowList {
    section.property: "section"
    section.delegate: SidebarHeading {
        required property string section

        name: section
    }
}
