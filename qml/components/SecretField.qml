import QtQuick
import Latchkey

Field {
    echoMode: TextInput.Password
}
