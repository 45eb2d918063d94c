#include "core/feed/FeedGuesses.h"
#include "tests/sandbox/Server.h"
#include "tests/sandbox/Show.h"
#include "tests/support/Installation.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::Reply;

class FindingTest : public QObject {
    Q_OBJECT

private slots:
    void findsTheFeedOfASiteThatDeclaresNone_data()
    {
        QTest::addColumn<QString>("page");
        QTest::addColumn<QString>("html");
        QTest::addColumn<QString>("feed");
        QTest::newRow("refresh to it") << "/"
                                       << "<meta http-equiv=Refresh content=\"0; URL='/x'\">"
                                       << "/x";
        QTest::newRow("refresh to a page") << "/"
                                           << "<meta http-equiv=refresh content=1;url=/second>"
                                           << "/announced";
        QTest::newRow("refresh to itself") << "/"
                                           << "<meta http-equiv=refresh content=0;url=/>"
                                           << "/feed";
        QTest::newRow("link by its words") << "/"
                                           << "<a href=/x>Subscribe by RSS</a>"
                                           << "/x";
        QTest::newRow("dead link") << "/"
                                   << "<a href=/old.rss>Old</a>"
                                   << "/atom.xml";
        QTest::newRow("beside the page") << "/blog/index.html"
                                         << "<p>Hello"
                                         << "/blog/index.xml";
        QTest::newRow("at the root") << "/blog/post"
                                     << "<p>Hello"
                                     << "/rss";
        QTest::newRow("Mastodon") << "/@harbour"
                                  << "<p>Hello"
                                  << "/@harbour.rss";
    }

    void findsTheFeedOfASiteThatDeclaresNone()
    {
        QFETCH(QString, page);
        QFETCH(QString, html);
        QFETCH(QString, feed);
        sandbox::Server server;
        server.reply(page, Reply::html("<html>" + html));
        server.reply("/second", Reply::html("<html><link rel=alternate type=application/rss+xml href=/announced>"));
        server.serve(feed, "text/xml", sandbox::Show{"Found"}.rss().toUtf8());
        Installation app;
        QCOMPARE(app.feed(app.subscribe(server.url(page))).url, server.url(feed));
    }

    void knowsTheFeedsOfLargeSites()
    {
        const QList<std::pair<const char*, const char*>> pages{
            {"https://m.youtube.com/channel/UCa-1/videos", "https://www.youtube.com/feeds/videos.xml?channel_id=UCa-1"},
            {"https://www.youtube.com/watch?v=1&list=PL_2",
             "https://www.youtube.com/feeds/videos.xml?playlist_id=PL_2"},
            {"https://old.reddit.com/r/linux+kde/", "https://www.reddit.com/r/linux+kde/.rss"},
            {"https://reddit.com/u/name", "https://www.reddit.com/user/name/.rss"},
            {"https://github.com/kde", "https://github.com/kde.atom"},
            {"https://github.com/mpv-player/mpv.js?tab=readme", "https://github.com/mpv-player/mpv.js/releases.atom"},
            {"https://github.com/a/b/commits/main", "https://github.com/a/b/commits/main.atom"},
            {"https://bsky.app/profile/bsky.app", "https://bsky.app/profile/bsky.app/rss"},
            {"https://www.youtube.com/@handle", ""},
            {"https://www.reddit.com/r/linux/.rss", ""},
            {"https://www.reddit.com/r/linux.rss?feed=secret", ""},
            {"https://github.com/kde.atom", ""},
            {"https://github.com/a/b/releases.atom", ""},
            {"https://bsky.app/profile/a/rss", ""},
            {"https://github.com.example/kde", ""}};
        for (const auto& [page, feed] : pages)
            QCOMPARE(feed::knownFeedOf(QUrl(page)), feed);
        QCOMPARE(feed::usualFeedsOf(QUrl("https://a.example/@me@b.example")).first(), "https://b.example/@me.rss");
    }

    void aBotWallIsNotTakenForALogin()
    {
        sandbox::Server server;
        Installation app;
        for (const Reply& wall :
             {Reply{403}.with("cf-mitigated", "challenge"), Reply::html("<title>Just a moment...</title>", 403)}) {
            server.reply("/", wall);
            VERIFY_CONTAINS(errorOf(await(app->subscriber.subscribe(refresh::Wish{Secret(server.url("/"))}))),
                            "blocks feed readers");
        }
    }
};

LATCHKEY_TEST(FindingTest)
#include "FindingTest.moc"
