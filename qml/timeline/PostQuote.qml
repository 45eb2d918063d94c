import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Latchkey

AbstractButton {
    id: root

    required property PostFacts post

    objectName: "quote"
    Layout.fillWidth: true
    implicitHeight: implicitContentHeight + topPadding + bottomPadding
    padding: 10
    focusPolicy: Qt.TabFocus
    hoverEnabled: true
    Accessible.role: Accessible.Button
    Accessible.name: qsTr("Quote of %1").arg(post.quoteAuthor)
    Accessible.description: post.quoteText
    Keys.onReturnPressed: clicked()
    onClicked: post.app.browsing.openQuote(post.postId)

    contentItem: Column {
        spacing: Theme.tight

        Row {
            spacing: 6

            Artwork {
                source: root.post.quoteAvatar
                title: root.post.quoteAuthor
                size: 20
            }

            Words {
                width: root.availableWidth - 26
                height: 20
                text: root.post.quoteAuthor
                font.weight: Font.DemiBold
            }
        }

        Paragraph {
            width: root.availableWidth
            text: root.post.quoteText
            maximumLineCount: 8
            elide: Text.ElideRight
        }
    }

    background: Rectangle {
        radius: Theme.radius
        color: root.hovered ? Theme.hover : "transparent"
        border.color: Theme.line

        FocusRing {
            visible: root.visualFocus
        }
    }
}
