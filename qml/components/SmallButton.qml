import Latchkey

ActionButton {
    compact: true
}
