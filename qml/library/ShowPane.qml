pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

// The selected feed itself, while none of its items is chosen.
Scroller {
    id: root

    required property AppModel app
    readonly property ShowView show: app.show
    readonly property FeedView feed: app.feed
    readonly property int feedId: feed.feedId

    objectName: "showPane"
    contentHeight: column.implicitHeight + 2 * Theme.margin
    onFeedIdChanged: contentY = 0

    ColumnLayout {
        id: column

        x: Math.round((root.width - width) / 2)
        width: Math.min(root.width - 3 * Theme.margin, Theme.readingWidth)
        spacing: Theme.margin

        Artwork {
            Layout.alignment: Qt.AlignHCenter
            source: root.feed.artwork
            title: root.feed.title
            size: 224
        }

        ColumnLayout {
            spacing: Theme.tight

            Heading {
                text: root.feed.title
                font.pixelSize: Theme.titleSize
                font.weight: Font.Bold
                horizontalAlignment: Text.AlignHCenter
            }

            Paragraph {
                text: root.feed.subtitle
                color: Theme.accent
                font.weight: Font.DemiBold
                horizontalAlignment: Text.AlignHCenter
            }
        }

        Paragraph {
            text: root.show.description
            font.pixelSize: Theme.readingSize
            maximumLineCount: 60
        }

        ButtonFlow {
            Repeater {
                model: root.show.trailers

                ActionButton {
                    required property int index
                    required property string words

                    width: Math.min(implicitWidth, column.width)
                    look: index === 0 ? ActionButton.Primary : ActionButton.Plain
                    iconName: "play"
                    text: words
                    onClicked: root.show.playTrailer(index)
                }
            }

            Repeater {
                model: root.show.funding

                ActionButton {
                    required property string words
                    required property string link

                    width: Math.min(implicitWidth, column.width)
                    iconName: "heart"
                    text: words
                    onClicked: root.show.follow(link)
                }
            }

            ActionButton {
                visible: root.feed.hasWebsite
                iconName: "external"
                text: qsTr("Website")
                onClicked: root.feed.openWebsite()
            }
        }

        TileGrid {
            visible: root.show.people.count > 0
            title: qsTr("People")

            Repeater {
                model: root.show.people

                Tile {
                    required property string name
                    required property string details
                    required property url picture
                    required property string link

                    Layout.preferredWidth: 1
                    enabled: link !== ""
                    title: name
                    subtitle: details
                    artwork: picture
                    onClicked: root.show.follow(link)
                }
            }
        }

        TileGrid {
            visible: root.show.podroll.count > 0
            title: qsTr("This show recommends")

            Repeater {
                model: root.show.podroll

                Tile {
                    required property int index
                    required property string name
                    required property string details
                    required property url picture

                    Layout.preferredWidth: 1
                    title: name
                    subtitle: details
                    artwork: picture
                    onClicked: root.show.openRecommendation(index)
                }
            }
        }
    }
}
