latchkey_tests(transfer
    SOURCES ArchiveTest.cpp DeviceStepTest.cpp MembershipFileTest.cpp Moving.h OpmlTest.cpp SyncTest.cpp
    LIBRARIES latchkey_test_installation)
