import QtQuick

// The least that reading in WebEngine would cost: a bare view with scripts off, loaded when the first article is.
Window {
    id: root

    property int number: -1
    property Item view

    title: "WebEngine"
    visible: true

    Shortcut {
        sequence: "Down"
        onActivated: {
            const source = "import QtWebEngine; WebEngineView { anchors.fill: parent; settings.javascriptEnabled: false }";
            root.view = root.view ?? Qt.createQmlObject(source, root.contentItem);
            root.view.url = `${Qt.application.arguments.slice(-1)}/${++root.number}.html`;
        }
    }
}
