file(GLOB_RECURSE qml_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.qml)
set_source_files_properties(Theme.qml PROPERTIES QT_QML_SINGLETON_TYPE TRUE)

# Every file imports the module by name, so its folders need no qmldir of their own.
if(QT_KNOWN_POLICY_QTP0004)
    qt_policy(SET QTP0004 NEW)
    set(one_qmldir NO_GENERATE_EXTRA_QMLDIRS)
endif()

add_library(latchkey_qml STATIC)
# The files hold layout and bindings only, which gain nothing from being compiled on to C++.
set_target_properties(latchkey_qml PROPERTIES QT_QMLCACHEGEN_ARGUMENTS --only-bytecode UNITY_BUILD OFF)
qt_add_qml_module(latchkey_qml
    URI Latchkey
    VERSION 1.0
    RESOURCE_PREFIX /qt/qml
    OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/modules/Latchkey
    IMPORT_PATH ${PROJECT_BINARY_DIR}/modules
    NO_LINT
    ${one_qmldir}
    QML_FILES ${qml_files})
target_link_libraries(latchkey_qml PRIVATE Qt6::Qml)
target_precompile_headers(latchkey_qml PRIVATE <QtQml/qqmlprivate.h> <QDateTime> <QUrl>)

file(GLOB_RECURSE resource_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*)
qt_add_resources(latchkey_qml resources PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${resource_files})
