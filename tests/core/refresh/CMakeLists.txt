latchkey_tests(refresh
    SOURCES
        FindingTest.cpp FullTextTest.cpp ItemIdentityTest.cpp PrivateFeedTest.cpp RefreshTest.cpp ScheduleTest.cpp
        SearchTest.cpp
    LIBRARIES latchkey_test_installation)
