pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

WidePage {
    id: root

    readonly property SettingsView settings: app.settings

    objectName: "settings"
    title: qsTr("Settings")
    Component.onDestruction: app.windowState.seeksSync = false

    Card {
        Heading {
            text: qsTr("Appearance")
        }
        Picker {
            text: qsTr("Colours")
            options: [qsTr("Follow the system"), qsTr("Light"), qsTr("Dark")]
            values: [Appearance.System, Appearance.Light, Appearance.Dark]
            value: root.app.appearance.choice
            onPicked: chosen => root.app.appearance.choice = chosen
        }
        SettingPicker {
            settings: root.settings
            name: "reading/text-percent"
            text: qsTr("Size of articles' text")
            values: [80, 90, 100, 110, 120, 130, 150, 200]
            options: Array.from(values).map(percent => qsTr("%1%").arg(percent))
        }
        SettingPicker {
            settings: root.settings
            name: "reading/serif"
            text: qsTr("Typeface of articles")
            values: [0, 1]
            options: [qsTr("Sans serif"), qsTr("Serif")]
        }
        SettingTick {
            settings: root.settings
            name: "reading/mark-on-scrolling"
            text: qsTr("Mark articles as read when they scroll out of the list")
        }
        SettingTick {
            settings: root.settings
            name: "reading/images"
            text: qsTr("Load pictures in articles")
            explanation: qsTr("Thumbnails and sites' icons too. Whoever hosts a picture learns that it was fetched.")
        }
        SettingTick {
            settings: root.settings
            name: "local/tray"
            text: qsTr("Show an icon in the tray")
            explanation: root.app.tray.present ? qsTr("Closing the window then leaves Latchkey running.") : qsTr("This desktop has no tray at the moment.")
        }
    }
    Card {
        Heading {
            text: qsTr("Refreshing")
        }
        SettingPicker {
            settings: root.settings
            name: "refresh/minutes"
            text: qsTr("Look for new items")
            values: [15, 30, 60, 180, 720, 0]
            options: Array.from(values).map(minutes => minutes === 0 ? qsTr("Only when I ask") : minutes < 60 ? qsTr("Every %n minute(s)", "", minutes) : qsTr("Every %n hour(s)", "", minutes / 60))
        }
        Remark {
            text: qsTr("On a metered connection this happens a quarter as often, and automatic downloads wait.")
        }
        SettingTick {
            settings: root.settings
            name: "refresh/notify"
            text: qsTr("Notify me of new items")
        }
        SettingPicker {
            settings: root.settings
            name: "reading/keep-days"
            text: qsTr("Keep read articles")
            values: [0, 7, 30, 90, 365]
            options: Array.from(values).map(days => days === 0 ? qsTr("Forever") : qsTr("For %n day(s)", "", days))
        }
        Remark {
            text: qsTr("Counted from when they were published. Starred articles and all episodes stay.")
        }
    }
    Card {
        Heading {
            text: qsTr("Lists in the sidebar")
        }

        GridLayout {
            columns: 2

            Repeater {
                model: root.app.sidebar.fixedLists

                Tick {
                    required property string name
                    required property string words
                    required property bool shown

                    objectName: "list " + name
                    Layout.fillWidth: true
                    Layout.preferredWidth: 1
                    text: words
                    checked: shown
                    onToggled: root.app.sidebar.toggleHidden(name)
                }
            }
        }
    }

    PlayingSettings {
        settings: root.settings
    }

    DownloadSettings {
        settings: root.settings
        downloads: root.app.downloads
    }
    AccountSettings {
        account: root.app.account
    }

    SyncSettings {
        id: phoneSync

        sync: root.app.sync
        onYChanged: {
            if (root.app.windowState.seeksSync)
                root.scrollTo(phoneSync);
        }
    }
    FolderSyncSettings {
        sync: root.app.folderSync
    }
    Card {
        Heading {
            text: qsTr("Podcast directory")
        }
        Field {
            objectName: "directoryAddress"
            text: root.settings.values["local/directory"]
            Accessible.name: qsTr("Podcast directory")
            onEditingFinished: root.settings.set("local/directory", text.trim())
        }
        Remark {
            text: qsTr("The address of a service that answers as Apple's does. Leave it empty for Apple's.")
        }

        Field {
            objectName: "directoryCountry"
            text: root.settings.values["directory/country"]
            maximumLength: 2
            placeholderText: qsTr("Country, if not the desktop's: two letters, such as DE")
            onEditingFinished: root.settings.set("directory/country", text.trim())
        }
    }
}
