# For any test that runs the command line.
add_library(latchkey_test_cli STATIC Cli.cpp)
target_link_libraries(latchkey_test_cli PUBLIC latchkey_test_support)
target_compile_definitions(latchkey_test_cli PRIVATE LATCHKEY_CLI="$<TARGET_FILE:latchkey-cli>")
add_dependencies(latchkey_test_cli latchkey-cli)

latchkey_tests(cli
    SOURCES
        ArticleCommandsTest.cpp CommandsTest.cpp EverydayCommandsTest.cpp HostilePublishersTest.cpp InstallationTest.cpp
        UpkeepCommandsTest.cpp
    LIBRARIES latchkey_test_cli latchkey_test_installation)
set_source_files_properties(ArticleCommandsTest.cpp PROPERTIES
    COMPILE_DEFINITIONS LATCHKEY_INPUTS="${CMAKE_CURRENT_SOURCE_DIR}/inputs")
add_dependencies(test_cli latchkey)
