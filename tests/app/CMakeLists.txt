latchkey_tests(cli
    SOURCES
        Cli.h CommandsTest.cpp EverydayCommandsTest.cpp)
target_compile_definitions(test_cli PRIVATE LATCHKEY_CLI="$<TARGET_FILE:latchkey-cli>")
add_dependencies(test_cli latchkey-cli)
