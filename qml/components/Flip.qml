import QtQuick
import Latchkey

// Turns its subject about its middle in a right-to-left language.
Scale {
    required property Item subject

    origin.x: subject.width / 2
    xScale: Theme.mirrored ? -1 : 1
}
