latchkey_tests(transfer
    SOURCES ArchiveTest.cpp DeviceStepTest.cpp MembershipFileTest.cpp Moving.h MovingInTest.cpp OpmlTest.cpp
    LIBRARIES latchkey_test_installation)
target_compile_definitions(test_transfer PRIVATE LATCHKEY_EXPORTS="${CMAKE_CURRENT_SOURCE_DIR}/exports")
