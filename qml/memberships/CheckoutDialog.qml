pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

Sheet {
    id: root

    required property CheckoutFlow flow
    property string chosen
    property bool giftable: false
    property bool transferable: true
    readonly property bool isGift: giftable && asGift.checked

    title: qsTr("Join %1").arg(flow.feedTitle)
    acceptText: flow.offers.count > 0 ? qsTr("Pay in the browser") : ""
    dismissText: flow.paying ? qsTr("Stop waiting") : qsTr("Close")
    canAccept: chosen !== "" && !(isGift && !transferable && recipient.text.trim() === "")
    busy: flow.paying
    onAccepted: flow.buy(chosen, isGift, recipient.text, message.text)
    onDismissed: flow.close()

    Repeater {
        model: root.flow.offers

        Choice {
            required property string offerId
            required property string title
            required property string price
            required property string details
            required property bool giftable
            required property bool transferable

            enabled: !root.flow.paying
            text: title
            summary: price
            explanation: details
            checked: root.chosen === offerId
            onClicked: {
                root.chosen = offerId;
                root.giftable = giftable;
                root.transferable = transferable;
            }
        }
    }

    Tick {
        id: asGift

        objectName: "asGift"
        Layout.fillWidth: true
        visible: root.giftable
        text: qsTr("Buy it as a gift")
        explanation: root.transferable ? "" : qsTr("Only the person whom you name can redeem it.")
    }

    Field {
        id: recipient

        visible: root.isGift
        placeholderText: qsTr("The recipient's email address")
    }

    Field {
        id: message

        visible: root.isGift
        placeholderText: qsTr("A message")
    }

    ConsentTicks {
        enabled: !root.flow.paying
        consents: root.flow.consents
        asksActor: !root.isGift
    }

    Paragraph {
        objectName: "conditions"
        text: root.flow.conditions
        color: Theme.secondaryText
        font.pixelSize: Theme.smallSize
    }

    Flow {
        Layout.fillWidth: true
        Layout.leftMargin: -Theme.gap

        Repeater {
            model: root.flow.links

            ActionButton {
                required property string title
                required property string link

                look: ActionButton.Quiet
                compact: true
                iconName: "external"
                text: title
                onClicked: root.flow.follow(link)
            }
        }
    }

    LoginProblem {
        review: root.flow.review
        iconName: root.flow.paying ? "clock" : "warning"
        text: root.flow.paying ? qsTr("Waiting for the publisher to confirm your payment.") : root.flow.error
    }
}
