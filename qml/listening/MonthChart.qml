pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

// Hours by month, each bar divided by show.
Row {
    id: root

    required property RecordModel months
    readonly property int labelHeight: 1.8 * Theme.smallSize

    objectName: "chart"
    LayoutMirroring.enabled: false

    Repeater {
        model: root.months

        Item {
            id: month

            required property string name
            required property string hours
            required property string spoken
            required property list<real> parts

            width: root.width / 12
            height: root.height
            Accessible.role: Accessible.StaticText
            Accessible.name: spoken

            SmallWords {
                anchors.horizontalCenter: parent.horizontalCenter
                anchors.bottom: bar.top
                height: root.labelHeight
                text: month.hours
            }

            Column {
                id: bar

                anchors.horizontalCenter: parent.horizontalCenter
                anchors.bottom: base.top

                Repeater {
                    model: month.parts.length

                    Rectangle {
                        required property int index
                        readonly property int show: month.parts.length - 1 - index

                        width: Math.round(0.62 * month.width)
                        height: Math.ceil((month.parts[show] ?? 0) * (root.height - 2 * root.labelHeight - Theme.gap))
                        color: Theme.series[Math.max(0, show)]
                    }
                }
            }

            Rule {
                id: base

                y: month.height - root.labelHeight
                width: month.width
            }

            SmallWords {
                y: base.y
                width: month.width
                height: root.labelHeight
                text: month.name
                fontSizeMode: Text.HorizontalFit
                minimumPixelSize: 8
                horizontalAlignment: Text.AlignHCenter
            }
        }
    }
}
