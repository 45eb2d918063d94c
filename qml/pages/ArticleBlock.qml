import QtQuick
import QtQuick.Controls.Basic
import Latchkey

// A run of text, a quotation, a listing or a picture. The HTML is sanitised and holds no images.
Item {
    id: root

    required property string kind
    required property string html
    required property url picture
    required property string description
    required property int pictureWidth
    property bool loadsPicture: true
    property real textScale: 1
    readonly property int inset: kind === "code" ? 12 : 0
    readonly property string style: "<style>a { color: " + Theme.accent + "; } p, li { line-height: 135%; }"
                                    + " li { margin-bottom: 4px; } h1, h2, h3, h4 { margin-top: 22px; margin-bottom: 6px; }"
                                    + " h1, h2 { font-size: large; } h3, h4 { font-size: medium; }"
                                    + " pre, code { font-family: monospace; } pre { margin: 0; }"
                                    + " table { border-collapse: collapse; margin-top: 8px; margin-bottom: 8px; }"
                                    + " td, th { padding: 6px 12px; border: 1px solid " + Theme.line + "; }</style>"

    signal linkActivated(string link)

    implicitHeight: kind !== "picture" ? scroller.height + 2 * inset : image.shown ? image.height : caption.implicitHeight

    Rectangle {
        visible: root.kind === "code" || root.kind === "quote"
        width: root.kind === "code" ? root.width : 3
        height: root.height
        radius: root.kind === "code" ? Theme.radius : 1
        color: root.kind === "code" ? Theme.sunken : Theme.line
    }

    // Listings and tables that are wider than the column scroll sideways.
    Flickable {
        id: scroller

        x: root.kind === "quote" ? 18 : root.inset
        y: root.inset
        width: root.width - x - root.inset
        height: body.height
        visible: root.kind !== "picture"
        clip: interactive
        contentWidth: body.contentWidth
        interactive: contentWidth > width + 1
        flickableDirection: Flickable.HorizontalFlick
        boundsBehavior: Flickable.StopAtBounds
        ScrollBar.horizontal: ThinScrollBar {
            visible: scroller.interactive
        }

        TextEdit {
            id: body

            objectName: "articleText"
            width: scroller.width
            readOnly: true
            selectByMouse: true
            textFormat: TextEdit.RichText
            wrapMode: TextEdit.Wrap
            text: root.style + root.html
            color: root.kind === "quote" ? Theme.secondaryText : Theme.text
            selectionColor: Theme.accent
            selectedTextColor: Theme.accentText
            font.pixelSize: (root.kind === "code" ? Theme.bodySize : Theme.readingSize) * root.textScale
            Accessible.role: Accessible.StaticText
            Accessible.name: getText(0, length).trim() || qsTr("Text")
            onLinkActivated: link => root.linkActivated(link)

            HoverHandler {
                cursorShape: body.hoveredLink === "" ? Qt.IBeamCursor : Qt.PointingHandCursor
            }
        }
    }

    Image {
        id: image

        readonly property bool shown: status === Image.Ready && implicitWidth > 1

        anchors.horizontalCenter: parent.horizontalCenter
        width: Math.min(root.width, root.pictureWidth > 0 ? root.pictureWidth : implicitWidth)
        height: shown ? width * implicitHeight / implicitWidth : 0
        source: root.loadsPicture ? root.picture : ""
        sourceSize.width: Theme.readingWidth
        Accessible.role: Accessible.Graphic
        Accessible.name: root.description
    }

    SmallWords {
        id: caption

        width: root.width
        visible: root.kind === "picture" && !image.shown
        text: root.description === "" ? qsTr("Picture") : qsTr("Picture: %1").arg(root.description)
        wrapMode: Text.Wrap
        font.italic: true
    }
}
