import Latchkey

Words {
    color: Theme.secondaryText
    font.pixelSize: Theme.smallSize
}
