import QtQuick
import Latchkey
import Latchkey.Models

Card {
    id: root

    required property SettingsView settings

    component Skip: SettingPicker {
        values: [5, 10, 15, 20, 30, 45, 60, 90, 120]
        options: Array.from(values).map(seconds => qsTr("%1 s").arg(seconds))
    }

    Heading {
        text: qsTr("Playing")
    }

    Skip {
        settings: root.settings
        name: "player/skip-back"
        text: qsTr("Skip back")
    }

    Skip {
        settings: root.settings
        name: "player/skip-forward"
        text: qsTr("Skip forward")
    }

    SettingTick {
        settings: root.settings
        name: "player/rewind"
        text: qsTr("Rewind a little after a long pause")
    }

    SettingTick {
        settings: root.settings
        name: "player/skip-silence"
        text: qsTr("Skip silence")
    }

    SettingTick {
        settings: root.settings
        name: "player/level-volume"
        text: qsTr("Level the volume")
    }

    SettingTick {
        settings: root.settings
        name: "player/history"
        text: qsTr("Keep a history and statistics")
    }

    SettingPicker {
        settings: root.settings
        name: "local/player/video-height"
        text: qsTr("Best quality of streamed video")
        values: [360, 480, 720, 1080, 2160]
        options: Array.from(values).map(lines => qsTr("%1p").arg(lines))
    }

    SettingPicker {
        settings: root.settings
        name: "local/player/graphics"
        text: qsTr("Draw video with OpenGL, from the next start")
        values: [1, 2, 0]
        options: [qsTr("With a graphics card"), qsTr("Always"), qsTr("Never")]
    }
}
