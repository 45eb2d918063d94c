latchkey_tests(feed
    SOURCES
        DatesTest.cpp EncodingTest.cpp FeedParserTest.cpp FeedSamplesTest.cpp HtmlTest.cpp TimedTest.cpp
    LIBRARIES latchkey_feed)
