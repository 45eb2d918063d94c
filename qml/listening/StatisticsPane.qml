pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Scroller {
    id: root

    required property AppModel app
    readonly property StatisticsView statistics: app.statistics

    objectName: "statistics"
    contentHeight: column.implicitHeight + 2 * Theme.margin

    component Figure: Card {
        property alias name: label.text
        property alias amount: number.text
        property alias remark: small.text

        Layout.preferredWidth: 1
        Layout.fillHeight: true

        Remark {
            id: label
        }

        Paragraph {
            id: number

            Layout.topMargin: -Theme.gap
            font.pixelSize: Theme.titleSize
            font.weight: Font.Bold
        }

        Remark {
            id: small

            Layout.topMargin: -Theme.gap
        }
    }

    EmptyState {
        width: root.width
        height: root.height - Theme.barHeight
        visible: root.statistics.empty
        iconName: "history"
        title: qsTr("Statistics")
        text: qsTr("Your hours of listening appear here. They stay on this machine.")
    }

    ColumnLayout {
        id: column

        x: Math.round((root.width - width) / 2)
        width: Math.min(root.width - 3 * Theme.margin, Theme.readingWidth)
        visible: !root.statistics.empty
        spacing: Theme.margin

        Picker {
            text: qsTr("Period")
            values: root.statistics.years
            options: Array.from(values).map(year => year === 0 ? qsTr("The last twelve months") : String(year))
            value: root.statistics.year
            onPicked: chosen => root.statistics.year = chosen
        }

        RowLayout {
            Layout.fillHeight: false
            spacing: 12

            Figure {
                name: qsTr("Listened")
                amount: root.statistics.listened
                remark: root.statistics.allTime
            }

            Figure {
                name: qsTr("Time saved")
                amount: root.statistics.saved
                remark: root.statistics.savedDetails
            }
        }

        Heading {
            text: qsTr("Hours by month")
        }

        MonthChart {
            Layout.preferredWidth: column.width
            Layout.preferredHeight: 220
            months: root.statistics.months
        }

        Repeater {
            model: root.statistics.shows

            RowLayout {
                id: line

                required property int index
                required property string name
                required property string time
                required property real share

                Layout.topMargin: index === 0 ? 0 : -Theme.gap
                spacing: 10

                Rectangle {
                    implicitWidth: 12
                    implicitHeight: 12
                    radius: 3
                    color: Theme.series[Math.max(0, line.index)]
                }

                Paragraph {
                    text: line.name
                }

                Paragraph {
                    Layout.fillWidth: false
                    text: line.time + " · " + qsTr("%1%").arg(Math.round(100 * line.share))
                    color: Theme.secondaryText
                }
            }
        }

        SmallButton {
            text: qsTr("Clear the history…")
            onClicked: root.statistics.askToClear()
        }
    }
}
