import QtQuick
import QtQuick.Layouts

Flow {
    Layout.fillWidth: true
    spacing: 6
}
