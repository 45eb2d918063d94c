latchkey_tests(released
    SOURCES ReleasedDataTest.cpp ReleasedInterfaceTest.cpp Tour.cpp
    LIBRARIES latchkey_test_cli latchkey_test_installation)
target_compile_definitions(test_released PRIVATE LATCHKEY_RELEASED="${CMAKE_CURRENT_SOURCE_DIR}/0.1.0")
