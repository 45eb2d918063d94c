pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Latchkey
import Latchkey.Models

WidePage {
    id: root

    readonly property MembershipsView view: app.memberships

    objectName: "memberships"
    title: qsTr("Memberships")

    EmptyState {
        Layout.fillWidth: true
        Layout.preferredHeight: 320
        visible: root.view.logins.count + root.view.wallet.count === 0
        iconName: "key"
        title: qsTr("No memberships yet")
        text: qsTr("Connect to a show that has members, and its login appears here.")
    }

    Repeater {
        model: root.view.logins

        MembershipCard {
            app: root.app
        }
    }

    Repeater {
        model: root.view.wallet

        Card {
            id: held

            required property string entry
            required property string kind
            required property string title
            required property string details

            Heading {
                text: held.title
            }

            Paragraph {
                text: held.details
                color: Theme.secondaryText
            }

            ButtonFlow {
                SmallButton {
                    visible: held.kind === "payment"
                    text: qsTr("Check again")
                    onClicked: root.app.checkout.resume(held.entry)
                }

                SmallButton {
                    visible: held.kind === "pending"
                    text: qsTr("Check now")
                    onClicked: root.app.importing.openPending()
                }

                SmallButton {
                    visible: held.kind === "gift"
                    text: qsTr("Copy the code")
                    onClicked: root.view.copyGiftCode(held.entry)
                }

                SmallButton {
                    text: qsTr("Remove")
                    onClicked: root.view.discard(held.entry)
                }
            }
        }
    }
}
