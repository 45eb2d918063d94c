import QtQuick

Shortcut {
    required property string description
}
