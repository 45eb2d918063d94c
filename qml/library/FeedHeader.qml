pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

ColumnLayout {
    id: root

    required property AppModel app
    readonly property FeedView feed: app.feed

    spacing: 12

    RowLayout {
        spacing: 14

        TapHandler {
            onTapped: root.app.selection.showOverview()
        }

        Artwork {
            Layout.alignment: Qt.AlignTop
            source: root.feed.artwork
            title: root.feed.title
            size: 84
        }
        ColumnLayout {
            spacing: 2

            Paragraph {
                objectName: "feedTitle"
                text: root.feed.title
                font.pixelSize: Theme.headingSize
                font.weight: Font.Bold
                lineHeight: 1
                maximumLineCount: 2
                elide: Text.ElideRight
            }
            SmallWords {
                Layout.fillWidth: true
                text: root.feed.subtitle
                font.weight: Font.DemiBold
            }
            Paragraph {
                text: root.feed.description
                color: Theme.secondaryText
                font.pixelSize: Theme.smallSize
                lineHeight: 1
                maximumLineCount: 2
                elide: Text.ElideRight
            }
        }
    }

    Repeater {
        model: root.app.show.broadcasts

        BroadcastCard {
            show: root.app.show
        }
    }

    AccessCard {
        Layout.fillWidth: true
        visible: root.feed.accessState !== "public"
        app: root.app
    }

    Banner {
        objectName: "feedBanner"
        text: root.feed.banner
        iconName: root.feed.stale && !root.feed.bannerOffersRetry ? "clock" : "warning"

        SmallButton {
            objectName: "reviewDevices"
            visible: root.feed.bannerOffersReview
            look: ActionButton.Quiet
            text: qsTr("Review devices")
            onClicked: root.app.logins.reviewDevices(root.feed.feedId)
        }

        SmallButton {
            objectName: "dismissNotice"
            visible: root.feed.bannerIsAdvisory
            look: ActionButton.Quiet
            text: qsTr("Dismiss")
            onClicked: root.app.logins.dismissNotice(root.feed.feedId)
        }

        ActionButton {
            objectName: "tryAgain"
            visible: root.feed.bannerOffersRetry
            look: ActionButton.Quiet
            compact: true
            text: qsTr("Try again")
            onClicked: root.feed.refresh()
        }

        SmallButton {
            visible: root.feed.bannerOffersTrust
            look: ActionButton.Quiet
            text: qsTr("See the certificate…")
            onClicked: root.feed.offerTrust()
        }
    }
}
