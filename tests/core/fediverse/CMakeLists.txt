latchkey_tests(fediverse
    SOURCES AllowanceTest.cpp BrowsingTest.cpp OpeningTest.cpp TimelineTest.cpp WritingTest.cpp
    LIBRARIES latchkey_test_installation)
