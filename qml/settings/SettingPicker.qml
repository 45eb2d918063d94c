import Latchkey
import Latchkey.Models

Picker {
    required property SettingsView settings
    required property string name

    value: settings.values[name]
    onPicked: chosen => settings.set(name, chosen)
}
