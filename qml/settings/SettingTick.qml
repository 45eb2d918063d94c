import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Tick {
    required property SettingsView settings
    required property string name

    Layout.fillWidth: true
    checked: settings.values[name] !== 0
    onToggled: settings.set(name, checked ? 1 : 0)
}
