add_library(latchkey_test_desk STATIC Accessibility.cpp Desk.cpp)
target_link_libraries(latchkey_test_desk PUBLIC latchkey_test_support latchkey_window)
target_precompile_headers(latchkey_test_desk PRIVATE
    <QJsonArray> <QJsonDocument> <QJsonObject> <QProcess> <QQmlApplicationEngine> <QQuickItem> <QQuickWindow>
    <QSslConfiguration> <QTcpServer> <QTemporaryDir> <QTest> <QThreadPool> <QUrlQuery> <coroutine>)

latchkey_tests(ui SCREEN
    SOURCES
        AccessibilityTest.cpp ArticleViewTest.cpp ConsentTest.cpp ConversingTest.cpp DesktopTest.cpp EpisodeTest.cpp
        FeedCareTest.cpp LanguagesTest.cpp
        ListeningTest.cpp LoginPageTest.cpp MarkupTest.cpp MembershipStoryTest.cpp MovingTest.cpp OrganisingTest.cpp
        PodPassStoryTest.cpp PrivateFeedWindowTest.cpp ReadingTest.cpp SharingTheLibraryTest.cpp ShowsTest.cpp
        SyncStoryTest.cpp TimelineStoryTest.cpp VideoTest.cpp WebsiteStoryTest.cpp main.cpp
    LIBRARIES latchkey_test_cli latchkey_test_desk)
target_precompile_headers(test_ui REUSE_FROM latchkey_test_desk)
add_dependencies(test_ui latchkey)
