latchkey_tests(feed
    SOURCES
        ArticleTest.cpp DatesTest.cpp EncodingTest.cpp ExtractorTest.cpp FeedParserTest.cpp FeedSamplesTest.cpp
        HtmlTest.cpp TimedTest.cpp
    LIBRARIES latchkey_feed)
