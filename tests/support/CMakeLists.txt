add_library(latchkey_test_support STATIC Samples.cpp Suite.cpp)
target_link_libraries(latchkey_test_support PUBLIC latchkey_base Qt6::Network Qt6::Test)
set_source_files_properties(Samples.cpp PROPERTIES COMPILE_DEFINITIONS LATCHKEY_SAMPLES="${LATCHKEY_SAMPLES}")
target_precompile_headers(latchkey_test_support PRIVATE
    <QJsonArray> <QJsonDocument> <QJsonObject> <QSignalSpy> <QTemporaryDir> <QTest> <QTimer> <coroutine>)

add_library(latchkey_test_main STATIC main.cpp)
target_link_libraries(latchkey_test_main PUBLIC latchkey_test_support)
