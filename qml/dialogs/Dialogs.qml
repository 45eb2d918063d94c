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

        file: Qt.resolvedUrl(name + "Dialog.qml")
        initialProperties: ({flow: flow, parent: parent})
    }

    anchors.fill: parent

    FlowDialog {
        name: "AddFeed"
        flow: root.app.addFeed
        wanted: root.app.addFeed.active
    }

    FlowDialog {
        name: "Directory"
        flow: root.app.directory
        wanted: root.app.directory.active
    }
    FlowDialog {
        name: "FeedSettings"
        flow: root.app.feedSettings
        wanted: root.app.feedSettings.active
    }
    FlowDialog {
        name: "StaleFeeds"
        flow: root.app.staleFeeds
        wanted: root.app.staleFeeds.active
    }
    FlowDialog {
        name: "PodPass"
        flow: root.app.podPass
        wanted: root.app.podPass.stage !== PodPassFlow.Closed
    }

    FlowDialog {
        name: "Website"
        flow: root.app.website
        wanted: root.app.website.active
    }

    FlowDialog {
        name: "Picture"
        flow: root.app.item.article
        wanted: root.app.item.article.enlarging
    }

    FlowDialog {
        name: "ConfirmLogin"
        flow: root.app.podPass
        wanted: root.app.podPass.stage === PodPassFlow.Confirming || root.app.podPass.stage === PodPassFlow.Connecting
    }

    FlowDialog {
        name: "Adopt"
        flow: root.app.adopt
        wanted: root.app.adopt.active
    }

    FlowDialog {
        name: "Member"
        flow: root.app.member
        wanted: root.app.member.active
    }

    FlowDialog {
        name: "Checkout"
        flow: root.app.checkout
        wanted: root.app.checkout.active
    }

    FlowDialog {
        name: "ChooseImport"
        flow: root.app.importing
        wanted: root.app.importing.stage === ImportFlow.Choosing
    }

    FlowDialog {
        name: "Import"
        flow: root.app.importing
        wanted: root.app.importing.stage > ImportFlow.Choosing
    }

    FlowDialog {
        name: "Export"
        flow: root.app.exporting
        wanted: root.app.exporting.active
    }

    FlowDialog {
        name: "Fediverse"
        flow: root.app.fediverse
        wanted: root.app.fediverse.active
    }

    FlowDialog {
        name: "Compose"
        flow: root.app.composing
        wanted: root.app.composing.active
    }

    FlowDialog {
        name: "Gallery"
        flow: root.app.gallery
        wanted: root.app.gallery.count > 0
    }

    FlowDialog {
        name: "Shortcuts"
        flow: root.shortcuts
        wanted: root.app.windowState.showsShortcuts
    }

    FlowDialog {
        name: "About"
        flow: root.app.windowState
        wanted: root.app.windowState.showsAbout
    }

    FlowDialog {
        name: "Question"
        flow: root.app.question
        wanted: root.app.question.active
    }

    FlowDialog {
        name: "Keychain"
        flow: root.app.keychain
        wanted: root.app.keychain.problem !== ""
    }
}
