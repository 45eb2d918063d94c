latchkey_tests(media
    SOURCES
        DownloadManagerTest.cpp DownloadsTest.cpp FormatsTest.cpp MemoryTest.cpp PlayerTest.cpp StreamsTest.cpp
    LIBRARIES latchkey_test_installation)
