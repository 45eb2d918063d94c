import QtQuick
import Latchkey

// All text but an article's body. It is never read as markup, whoever wrote it.
Text {
    textFormat: Text.PlainText
    color: Theme.text
    font.pixelSize: Theme.bodySize
    elide: Text.ElideRight
    // Only an alignment that is spelled out is mirrored.
    horizontalAlignment: Text.AlignLeft
    verticalAlignment: Text.AlignVCenter
}
