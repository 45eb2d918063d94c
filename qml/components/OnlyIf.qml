import QtQuick

// Makes its child only while `active`. The Loader of Qt 6.4 cannot make a component that is bound to its file.
Repeater {
    property bool active: false

    model: active ? 1 : 0
}
