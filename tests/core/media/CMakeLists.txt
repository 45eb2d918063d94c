latchkey_tests(media
    SOURCES
        DownloadManagerTest.cpp DownloadsTest.cpp FormatsTest.cpp PlayerTest.cpp
    LIBRARIES latchkey_test_installation)
