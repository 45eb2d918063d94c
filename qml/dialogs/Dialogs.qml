pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

// A dialog exists only while its flow is under way, so nothing that was typed or loaded outlives it.
Item {
    id: root

    required property AppModel app

    Loader {
        active: root.app.addFeed.active
        sourceComponent: AddFeedDialog {
            flow: root.app.addFeed
        }
    }
    Loader {
        active: root.app.podPass.stage !== PodPassFlow.Closed
        sourceComponent: PodPassDialog {
            flow: root.app.podPass
        }
    }
    Loader {
        active: root.app.podPass.stage === PodPassFlow.Confirming || root.app.podPass.stage === PodPassFlow.Connecting
        sourceComponent: ConfirmLoginDialog {
            flow: root.app.podPass
        }
    }
    Loader {
        active: root.app.adopt.active
        sourceComponent: AdoptDialog {
            flow: root.app.adopt
        }
    }
    Loader {
        active: root.app.logins.disconnectTitle !== ""
        sourceComponent: DisconnectDialog {
            logins: root.app.logins
        }
    }
    Loader {
        active: root.app.keychain.problem !== ""
        sourceComponent: KeychainDialog {
            prompt: root.app.keychain
        }
    }
}
