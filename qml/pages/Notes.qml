pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

// An article, or an episode's notes with its people and ways to give.
Column {
    id: root

    required property AppModel app
    readonly property ItemView item: app.item
    // The item whose pictures have been asked for.
    property int allowed: 0
    readonly property bool loadsPictures: app.settings.values["reading/images"] !== 0 || allowed === item.itemId

    spacing: Theme.margin

    SmallButton {
        visible: !root.loadsPictures && root.item.article.hasPictures
        text: qsTr("Load the pictures")
        onClicked: root.allowed = root.item.itemId
    }
    Repeater {
        model: root.item.article

        ArticleBlock {
            width: root.width
            loadsPicture: root.loadsPictures
            textScale: root.app.settings.textScale
            onLinkActivated: link => root.item.followLink(link)
        }
    }
    GateCard {
        width: root.width
        app: root.app
    }
    Flow {
        width: root.width
        spacing: 6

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
