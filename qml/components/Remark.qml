import Latchkey

Paragraph {
    color: Theme.secondaryText
    font.pixelSize: Theme.smallSize
}
