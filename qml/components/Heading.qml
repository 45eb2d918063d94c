import QtQuick
import Latchkey

Paragraph {
    font.pixelSize: Theme.readingSize
    font.weight: Font.DemiBold
    Accessible.role: Accessible.Heading
}
