latchkey_tests(fediverse
    SOURCES BrowsingTest.cpp OpeningTest.cpp TimelineTest.cpp WritingTest.cpp
    LIBRARIES latchkey_test_installation)
