add_library(latchkey_models STATIC)
qt_add_qml_module(latchkey_models
    URI Latchkey.Models
    VERSION 1.0
    RESOURCE_PREFIX /qt/qml
    OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/modules/Latchkey/Models
    DEPENDENCIES QtQuick
    SOURCES
        AppModel.cpp AppModel.h
        Formats.cpp
        Upkeep.cpp Upkeep.h
        desktop/Appearance.cpp desktop/Appearance.h
        desktop/Browser.cpp
        desktop/SingleInstance.cpp desktop/SingleInstance.h
        flows/AddFeedFlow.cpp flows/AddFeedFlow.h
        flows/AdoptFlow.cpp flows/AdoptFlow.h
        flows/KeychainPrompt.cpp flows/KeychainPrompt.h
        flows/LoginActions.cpp flows/LoginActions.h
        flows/PodPassFlow.cpp flows/PodPassFlow.h
        images/ArtworkProvider.cpp images/ArtworkProvider.h
        images/IconProvider.cpp
        images/ImageStore.cpp images/ImageStore.h
        models/ArticleModel.cpp models/ArticleModel.h
        models/FeedView.cpp models/FeedView.h
        models/ItemListModel.cpp models/ItemListModel.h
        models/ItemView.cpp models/ItemView.h
        models/Messages.cpp models/Messages.h
        models/PlayerView.cpp models/PlayerView.h
        models/Selection.cpp models/Selection.h
        models/SidebarModel.cpp models/SidebarModel.h
        models/SteadyListModel.h)
# The generated type registration includes each header by its bare name.
target_include_directories(latchkey_models PRIVATE desktop flows images models)
target_link_libraries(latchkey_models PUBLIC latchkey_services Qt6::DBus Qt6::Quick Qt6::Svg)
target_precompile_headers(latchkey_models PRIVATE
    <QAbstractListModel> <QDir> <QGuiApplication> <QJsonObject> <QQmlEngine> <QThreadPool> <QTimer> <coroutine>)

add_library(latchkey_window STATIC Window.cpp)
target_link_libraries(latchkey_window PUBLIC latchkey_models latchkey_modelsplugin latchkey_qml latchkey_qmlplugin Qt6::QuickControls2)

add_executable(latchkey main.cpp)
target_link_libraries(latchkey PRIVATE latchkey_window)
install(TARGETS latchkey)
