import QtQuick
import Latchkey

// A part that few posts have, and so is made only for those. Unlike what a Repeater makes, it does not outlive its row.
Lazy {
    required property string name
    required property PostFacts post

    visible: wanted
    file: Qt.resolvedUrl(name + ".qml")
    initialProperties: ({post: post})
}
