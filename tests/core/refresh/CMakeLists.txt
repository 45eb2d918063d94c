latchkey_tests(refresh
    SOURCES
        FullTextTest.cpp ItemIdentityTest.cpp PrivateFeedTest.cpp RefreshTest.cpp ScheduleTest.cpp SearchTest.cpp
    LIBRARIES latchkey_test_installation)
