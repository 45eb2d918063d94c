import QtQuick
import QtQuick.Controls.Basic
import Latchkey

// A list whose selection lives in its model. The keys ask for a row, and the view follows the answer.
ListView {
    id: root

    required property int selectedRow

    signal rowRequested(int row)
    signal entered

    clip: true
    reuseItems: true
    currentIndex: -1
    keyNavigationEnabled: false
    activeFocusOnTab: true
    boundsBehavior: Flickable.StopAtBounds
    bottomMargin: Theme.gap
    ScrollBar.vertical: ThinScrollBar {}
    Accessible.role: Accessible.List

    onSelectedRowChanged: {
        if (selectedRow >= 0)
            positionViewAtIndex(selectedRow, ListView.Contain);
    }
    Keys.onUpPressed: rowRequested(selectedRow - 1)
    Keys.onDownPressed: rowRequested(selectedRow + 1)
    Keys.onReturnPressed: entered()
    Keys.onRightPressed: entered()
}
