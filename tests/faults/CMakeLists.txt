latchkey_tests(faults
    SOURCES DamageTest.cpp FullDiskTest.cpp KillTest.cpp LimitsTest.cpp
    LIBRARIES latchkey_test_cli latchkey_library)
