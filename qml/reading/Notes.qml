pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

// An article, or an episode's notes with its people and ways to give.
Column {
    id: root

    required property AppModel app
    readonly property ItemView item: app.item
    readonly property ArticleModel article: item.article
    readonly property ArticleView view: text
    // The part that is on screen, in this item's coordinates.
    property real viewTop
    property real viewHeight

    spacing: Theme.margin

    Banner {
        objectName: "fullTextProblem"
        width: root.width
        text: root.article.fullTextProblem
        iconName: root.article.offersWebsiteLogin ? "lock" : "warning"

        SmallButton {
            visible: root.article.offersWebsiteLogin
            look: ActionButton.Quiet
            text: qsTr("Log in to the website…")
            onClicked: root.app.website.openFor(root.item.itemId)
        }
        SmallButton {
            look: ActionButton.Quiet
            text: qsTr("Try again")
            onClicked: root.article.fetchFullText()
        }
    }
    SmallButton {
        visible: root.article.withholdsPictures
        text: qsTr("Load the pictures")
        onClicked: root.article.loadPictures()
    }
    ArticleView {
        id: text

        objectName: "articleText"
        width: root.width
        article: root.article
        viewTop: root.viewTop - y
        viewHeight: root.viewHeight
        textScale: root.app.settings.textScale
        font.family: root.app.settings.values["reading/serif"] === 1 ? "serif" : Theme.systemFont.font.family
        font.pixelSize: Theme.readingSize * root.app.settings.textScale
        colours.page: Theme.surface
        colours.text: Theme.text
        colours.secondaryText: Theme.secondaryText
        colours.accent: Theme.accent
        colours.accentText: Theme.accentText
        colours.line: Theme.line
        colours.sunken: Theme.sunken
        colours.mark: Theme.mark
        Accessible.role: Accessible.StaticText
        Accessible.name: root.article.text.trim() || qsTr("Text")
        onMenuRequested: menu.popUp()

        LazyMenu {
            id: menu

            name: "reading/ArticleMenu"
            initialProperties: ({view: text, item: root.item})
        }
    }
    Flow {
        width: root.width
        spacing: 6

        Repeater {
            model: root.article.attachments

            ActionButton {
                required property int index
                required property string words
                required property bool isSound

                width: Math.min(implicitWidth, root.width)
                iconName: isSound ? "play" : "attachment"
                text: words
                onClicked: root.article.openAttachment(index)
            }
        }
    }
    GateCard {
        width: root.width
        app: root.app
    }
    Flow {
        width: root.width
        spacing: 6

        SmallButton {
            visible: root.app.episode.hasComments
            iconName: "reply"
            text: qsTr("Show the comments")
            onClicked: root.app.browsing.openComments(root.item.itemId)
        }

        Repeater {
            model: root.app.episode.credits

            SmallButton {
                required property string words
                required property string link
                required property bool isFunding

                width: Math.min(implicitWidth, root.width)
                enabled: link !== ""
                opacity: 1
                look: link === "" ? ActionButton.Quiet : ActionButton.Plain
                ink: link === "" ? Theme.secondaryText : Theme.text
                iconName: isFunding ? "heart" : "person"
                text: words
                onClicked: root.item.followLink(link)
            }
        }
    }
}
