import QtQuick

// Qt 6.4 makes a section's heading only from a component that is not bound, and renames one that it uses again only if
// that component stands outside the list.
QtObject {
    readonly property Component delegate: SidebarHeading {
        required property string section

        name: section
    }
}
