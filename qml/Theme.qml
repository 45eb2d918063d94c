pragma Singleton

import QtQuick

QtObject {
    property bool dark: false
    readonly property bool mirrored: Application.layoutDirection === Qt.RightToLeft

    readonly property color surface: dark ? "#1d1c1b" : "#ffffff"
    readonly property color sidebar: dark ? "#161514" : "#f4f2ee"
    readonly property color raised: dark ? "#292826" : "#ffffff"
    readonly property color sunken: dark ? "#262523" : "#f4f2ee"
    readonly property color line: dark ? "#34322f" : "#e4e1db"
    readonly property color outline: dark ? "#77726a" : "#918b81"
    readonly property color hover: dark ? "#14ffffff" : "#0d000000"
    readonly property color pressed: dark ? "#24ffffff" : "#1a000000"
    readonly property color selection: dark ? "#3a2e1f" : "#fbead3"
    readonly property color mark: dark ? "#5c4a17" : "#fbe7a1"
    readonly property color backdrop: "#121110"
    readonly property color backdropText: "#eeebe6"
    readonly property color scrim: dark ? "#aa000000" : "#66201c16"

    readonly property color text: dark ? "#eeebe6" : "#1f1d1a"
    readonly property color secondaryText: dark ? "#aca79e" : "#645f57"
    readonly property color accent: dark ? "#f0a94f" : "#a84e08"
    readonly property color accentText: dark ? "#241604" : "#ffffff"
    readonly property color good: dark ? "#84d9a6" : "#17673d"
    readonly property color goodSurface: dark ? "#1d3526" : "#dcf1e3"
    readonly property color caution: dark ? "#f2c66d" : "#7a4b00"
    readonly property color cautionSurface: dark ? "#382d16" : "#fdf1d5"
    readonly property color danger: dark ? "#ff9a8d" : "#b3261e"
    // For the chart. The last stands for all others.
    readonly property list<color> series: dark ? ["#f0a94f", "#6cb4ee", "#84d9a6", "#e58fc0", "#b7a4f5", "#e8dc7a", "#77726a"]
                                               : ["#d9730d", "#2b74b8", "#2f9660", "#c2478b", "#7356c9", "#a89a14", "#b5afa5"]

    // Type follows the desktop's font and size.
    readonly property FontMetrics systemFont: FontMetrics {}
    readonly property int bodySize: Math.max(13, Math.round(systemFont.font.pointSize * 4 / 3))
    readonly property int smallSize: Math.round(bodySize * 0.9)
    readonly property int readingSize: Math.round(bodySize * 1.16)
    readonly property int headingSize: Math.round(bodySize * 1.35)
    readonly property int titleSize: Math.round(bodySize * 1.85)

    readonly property int tight: 4
    readonly property int gap: 8
    readonly property int margin: 16
    readonly property int radius: 8
    readonly property int controlHeight: Math.round(bodySize * 2.45)
    readonly property int barHeight: controlHeight + 2 * gap
    readonly property int readingWidth: readingSize * 44

    // The widths from which two panes fit, and three.
    readonly property int twoPaneWidth: 680
    readonly property int threePaneWidth: 1040
}
