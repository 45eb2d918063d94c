file(GLOB_RECURSE model_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp *.h)
list(REMOVE_ITEM model_sources main.cpp Window.cpp Window.h)

add_library(latchkey_models STATIC)
qt_add_qml_module(latchkey_models
    URI Latchkey.Models
    VERSION 1.0
    RESOURCE_PREFIX /qt/qml
    OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/modules/Latchkey/Models
    DEPENDENCIES QtQuick
    SOURCES ${model_sources})
# The generated type registration includes each header by its bare name.
target_include_directories(latchkey_models PRIVATE
    desktop images library listening listening/video
    memberships reading reading/article settings subscribing timeline window)
target_include_directories(latchkey_models SYSTEM PRIVATE ${Rsvg_INCLUDE_DIRS} ${Avif_INCLUDE_DIRS} ${Pulse_INCLUDE_DIRS})
target_compile_definitions(latchkey_models PRIVATE LATCHKEY_AVIF_ABI=${AVIF_ABI})
# GLib's macros must not reach other sources.
set_source_files_properties(images/Svg.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(latchkey_models PUBLIC latchkey_services Qt6::DBus Qt6::OpenGL Qt6::Quick Qt6::Svg)
target_precompile_headers(latchkey_models PRIVATE
    <QAbstractListModel> <QDir> <QGuiApplication> <QJsonObject> <QQmlEngine> <QThreadPool> <QTimer> <coroutine>
    ${PROJECT_SOURCE_DIR}/app/Services.h)

add_library(latchkey_window STATIC Window.cpp)
target_link_libraries(latchkey_window PUBLIC latchkey_models latchkey_modelsplugin latchkey_qml latchkey_qmlplugin Qt6::QuickControls2)

add_executable(latchkey main.cpp)
target_link_libraries(latchkey PRIVATE latchkey_window)
install(TARGETS latchkey)
