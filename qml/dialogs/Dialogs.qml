pragma ComponentBehavior: Bound

import QtQuick
import Latchkey
import Latchkey.Models

// A dialog exists only while its flow is under way, so nothing that was typed or loaded outlives it.
Item {
    id: root

    required property AppModel app

    anchors.fill: parent

    Instantiator {
        active: root.app.addFeed.active

        AddFeedDialog {
            parent: root
            flow: root.app.addFeed
        }
    }
    Instantiator {
        active: root.app.podPass.stage !== PodPassFlow.Closed

        PodPassDialog {
            parent: root
            flow: root.app.podPass
        }
    }
    Instantiator {
        active: root.app.podPass.stage === PodPassFlow.Confirming || root.app.podPass.stage === PodPassFlow.Connecting

        ConfirmLoginDialog {
            parent: root
            flow: root.app.podPass
        }
    }
    Instantiator {
        active: root.app.adopt.active

        AdoptDialog {
            parent: root
            flow: root.app.adopt
        }
    }
    Instantiator {
        active: root.app.logins.disconnectTitle !== ""

        DisconnectDialog {
            parent: root
            logins: root.app.logins
        }
    }
    Instantiator {
        active: root.app.keychain.problem !== ""

        KeychainDialog {
            parent: root
            prompt: root.app.keychain
        }
    }
}
