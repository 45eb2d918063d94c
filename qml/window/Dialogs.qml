import QtQuick
import Latchkey
import Latchkey.Models

// A dialog exists only while its flow is under way, so nothing that was typed or loaded outlives it.
Item {
    id: root

    required property AppModel app
    required property Shortcuts shortcuts

    component FlowDialog: Lazy {
        required property string name
        required property QtObject flow

        file: Qt.resolvedUrl("../" + name + "Dialog.qml")
        initialProperties: ({flow: flow, parent: parent})
    }

    anchors.fill: parent

    FlowDialog {
        name: "subscribing/AddFeed"
        flow: root.app.addFeed
        wanted: root.app.addFeed.active
    }

    FlowDialog {
        name: "subscribing/Directory"
        flow: root.app.directory
        wanted: root.app.directory.active
    }
    FlowDialog {
        name: "subscribing/FeedSettings"
        flow: root.app.feedSettings
        wanted: root.app.feedSettings.active
    }
    FlowDialog {
        name: "subscribing/StaleFeeds"
        flow: root.app.staleFeeds
        wanted: root.app.staleFeeds.active
    }
    FlowDialog {
        name: "memberships/PodPass"
        flow: root.app.podPass
        wanted: root.app.podPass.stage !== PodPassFlow.Closed
    }

    FlowDialog {
        name: "memberships/Website"
        flow: root.app.website
        wanted: root.app.website.active
    }

    FlowDialog {
        name: "reading/Picture"
        flow: root.app.item.article
        wanted: root.app.item.article.enlarging
    }

    FlowDialog {
        name: "memberships/ConfirmLogin"
        flow: root.app.podPass
        wanted: root.app.podPass.stage === PodPassFlow.Confirming || root.app.podPass.stage === PodPassFlow.Connecting
    }

    FlowDialog {
        name: "memberships/Adopt"
        flow: root.app.adopt
        wanted: root.app.adopt.active
    }

    FlowDialog {
        name: "memberships/Member"
        flow: root.app.member
        wanted: root.app.member.active
    }

    FlowDialog {
        name: "memberships/Checkout"
        flow: root.app.checkout
        wanted: root.app.checkout.active
    }

    FlowDialog {
        name: "subscribing/ChooseImport"
        flow: root.app.importing
        wanted: root.app.importing.stage === ImportFlow.Choosing
    }

    FlowDialog {
        name: "subscribing/Import"
        flow: root.app.importing
        wanted: root.app.importing.stage > ImportFlow.Choosing
    }

    FlowDialog {
        name: "subscribing/Export"
        flow: root.app.exporting
        wanted: root.app.exporting.active
    }

    FlowDialog {
        name: "timeline/Fediverse"
        flow: root.app.fediverse
        wanted: root.app.fediverse.active
    }

    FlowDialog {
        name: "timeline/Compose"
        flow: root.app.composing
        wanted: root.app.composing.active
    }

    FlowDialog {
        name: "timeline/Gallery"
        flow: root.app.gallery
        wanted: root.app.gallery.count > 0
    }

    FlowDialog {
        name: "settings/Account"
        flow: root.app.account
        wanted: root.app.account.dialog === AccountFlow.LoggingIn
    }

    FlowDialog {
        name: "settings/RemoveAccount"
        flow: root.app.account
        wanted: root.app.account.dialog === AccountFlow.Removing
    }

    FlowDialog {
        name: "window/Shortcuts"
        flow: root.shortcuts
        wanted: root.app.windowState.showsShortcuts
    }

    FlowDialog {
        name: "window/About"
        flow: root.app.windowState
        wanted: root.app.windowState.showsAbout
    }

    FlowDialog {
        name: "window/Question"
        flow: root.app.question
        wanted: root.app.question.active
    }

    FlowDialog {
        name: "memberships/Keychain"
        flow: root.app.keychain
        wanted: root.app.keychain.problem !== ""
    }
}
