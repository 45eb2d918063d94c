add_library(latchkey_test_support STATIC Keyring.cpp Programs.cpp Samples.cpp SmallDisk.cpp SoundSink.cpp Suite.cpp)
target_link_libraries(latchkey_test_support PUBLIC latchkey_base latchkey_sandbox Qt6::Test)
set_source_files_properties(Samples.cpp PROPERTIES COMPILE_DEFINITIONS LATCHKEY_SAMPLES="${LATCHKEY_SAMPLES}")
target_precompile_headers(latchkey_test_support PRIVATE
    <QJsonArray> <QJsonDocument> <QJsonObject> <QProcess> <QRegularExpression> <QSignalSpy> <QSslConfiguration>
    <QTcpServer> <QTemporaryDir> <QTest> <QThreadPool> <QTimer> <QUrlQuery> <coroutine>)

add_library(latchkey_test_installation STATIC Installation.cpp)
target_link_libraries(latchkey_test_installation PUBLIC latchkey_services latchkey_test_support)

add_library(latchkey_test_main STATIC main.cpp)
target_link_libraries(latchkey_test_main PUBLIC latchkey_test_support)
