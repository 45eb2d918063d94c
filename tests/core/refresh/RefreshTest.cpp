#include "core/refresh/TypedAddress.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/support/Installation.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::Reply;
using sandbox::Server;

namespace {

QByteArray showWith(const QByteArray& item, const QByteArray& extra = {}, const QByteArray& title = "Show")
{
    return "<rss><channel><title>" + title + "</title>" + extra + "<item><title>" + item +
           "</title></item></channel></rss>";
}

} // namespace

class RefreshTest : public QObject {
    Q_OBJECT

private slots:
    void findsTheFeedOfAPageAndAddsItOnce()
    {
        const sandbox::PlainPublisher publisher;
        Installation app;
        const auto feed = app.subscribe(publisher.blogPage());
        QCOMPARE(app.feed(feed).title, "Field Notes");
        QCOMPARE(app.subscribe(publisher.site.url("/blog/atom.xml")), feed);
    }

    void understandsWhatPeopleType()
    {
        for (const char* typed :
             {"example.org/f", " feed://example.org/f\n", "feed:https://example.org/f", "pcast://example.org/f",
              "itpc://example.org/f", "PODCAST://example.org/f", "https://me:p#a@ss/@example.org/f"})
            QCOMPARE(must(refresh::parseTypedAddress(Secret(typed))).address.reveal(), "https://example.org/f");
        QVERIFY(!refresh::parseTypedAddress(Secret("file:///etc/passwd")));
    }

    void aFailedSubscriptionChangesNothing()
    {
        Server server;
        server.reply("/page", Reply::html("<html><p>Hello"));
        server.reply("/401", Reply{401});
        server.reply("/403", Reply::html("<html>No", 403));
        Installation app;
        const QMap<QString, Cause> causes{
            {server.url("/page"), Cause::NotAFeed},     {server.url("/404"), Cause::NotFound},
            {server.url("/401"), Cause::LoginRequired}, {server.url("/403"), Cause::LoginRequired},
            {Server().url("/"), Cause::Unreachable},    {"", Cause::BadInput}};
        for (auto each = causes.begin(); each != causes.end(); ++each)
            QVERIFY2(await(app->subscriber.subscribe(refresh::Wish{Secret(each.key())})).failedWith(each.value()),
                     qPrintable(each.key()));
        QVERIFY(app->library.feeds().isEmpty());
    }

    void asksOnlyForWhatChanged()
    {
        Server server;
        Installation app;
        const auto feed = app.subscribe(server.serve("/", "text/xml", showWith("one")));
        QCOMPARE(must(await(app->refresher.refresh(feed))), 0);
        QVERIFY(server.requests().last().headers.contains("if-none-match"));
        server.serve("/", "text/xml", showWith("two"));
        QCOMPARE(must(await(app->refresher.refresh(feed))), 1);
    }

    void anErrorShowsOnItsFeedAloneUntilItIsOver()
    {
        Server server;
        Installation app;
        const auto broken = app.subscribe(server.serve("/a", "text/xml", showWith("one")));
        const auto fine = app.subscribe(server.serve("/b", "text/xml", showWith("one")));
        server.reply("/a", Reply{500});
        await(app->refresher.refreshAll());
        VERIFY_CONTAINS(app.feed(broken).error, "500");
        QCOMPARE(app.feed(fine).error, "");
        QCOMPARE(app.titles(broken), QStringList{"one"});
        server.serve("/a", "text/xml", showWith("one"));
        await(app->refresher.refreshAll());
        QCOMPARE(app.feed(broken).error, "");
    }

    void aLongListIsRefreshedWholeAndCountsAsPendingThroughout()
    {
        Server server;
        server.route("/*", [](const sandbox::Request&) { return Reply::of("text/xml", showWith("one")); });
        Installation app;
        QList<library::FeedId> feeds;
        for (int number = 0; number < 250; ++number)
            feeds.append(app.subscribe(server.url("/" + QByteArray::number(number))));
        QCoreApplication::processEvents();
        const qsizetype requestsBefore = server.requests().size();
        QSet<qsizetype> requestsWhenIdle;
        connect(&app->refresher, &refresh::Refresher::pendingChanged, &app->refresher, [&] {
            if (app->refresher.pending() == 0)
                requestsWhenIdle.insert(server.requests().size() - requestsBefore);
        });
        auto refreshing = app->refresher.refreshAll();
        QVERIFY(app->refresher.pending() > 0);
        QList<library::FeedId> refreshed;
        for (const refresh::Refresher::Outcome& outcome : await(std::move(refreshing)))
            refreshed.append(outcome.added ? outcome.feed : 0);
        QCOMPARE(refreshed, feeds);
        EVENTUALLY(!requestsWhenIdle.isEmpty());
        QCOMPARE(requestsWhenIdle, QSet{feeds.size()});
    }

    void followsAMoveOnlyToThisFeed_data()
    {
        QTest::addColumn<Reply>("old");
        QTest::addColumn<QByteArray>("target");
        QTest::addColumn<bool>("moves");
        const Reply announcing =
            Reply::of("text/xml", showWith("one", "<itunes:new-feed-url>/new</itunes:new-feed-url>"));
        QTest::newRow("301") << Reply::redirect("/new", 301) << showWith("one") << true;
        QTest::newRow("308") << Reply::redirect("/new", 308) << showWith("one", "", "Renamed") << true;
        QTest::newRow("302") << Reply::redirect("/new", 302) << showWith("one") << false;
        QTest::newRow("captive portal") << Reply::redirect("/new", 301) << QByteArray("<html>Log in to the Wi-Fi")
                                        << false;
        QTest::newRow("announced") << announcing << showWith("one") << true;
        QTest::newRow("announced stranger") << announcing << showWith("other", "", "Other") << false;
    }

    void followsAMoveOnlyToThisFeed()
    {
        QFETCH(Reply, old);
        QFETCH(QByteArray, target);
        QFETCH(bool, moves);
        Server server;
        Installation app;
        const auto feed = app.subscribe(server.serve("/old", "text/xml", showWith("one")));
        server.reply("/old", old);
        server.serve("/new", "text/xml", target);
        std::ignore = await(app->refresher.refresh(feed));
        QCOMPARE(app.feed(feed).url, server.url(moves ? "/new" : "/old"));
        QCOMPARE(app.titles(feed), QStringList{"one"});
    }

    void stopsPollingAFeedThatIsGone()
    {
        Server server;
        Installation app;
        const auto feed = app.subscribe(server.serve("/", "text/xml", showWith("one")));
        server.reply("/", Reply{410});
        await(app->refresher.refreshAll());
        await(app->refresher.refreshAll());
        QVERIFY(app.feed(feed).gone);
        QCOMPARE(server.requests().size(), 2);
    }

    void readsAnArchiveUntilItLoopsOrIsTooLong()
    {
        Server server;
        server.route("/*", [](const sandbox::Request& request) {
            const int page = request.field("page").toInt();
            const QByteArray next = QByteArray::number(request.path() == "/loop" ? (page + 1) % 3 : page + 1);
            return Reply::of("text/xml",
                             showWith(QByteArray::number(page), "<atom:link rel='next' href='?page=" + next + "'/>"));
        });
        Installation app;
        QCOMPARE(app.items(app.subscribe(server.url("/loop"))).size(), 3);
        QCOMPARE(app.items(app.subscribe(server.url("/endless"))).size(), 1 + refresh::FeedLoader::pageLimit);
    }

    void anArchiveThatBreaksOffSaysSo_data()
    {
        QTest::addColumn<Reply>("failure");
        QTest::addColumn<bool>("isReported");
        QTest::addColumn<bool>("isReadAgain");
        QTest::newRow("lost connection") << Reply::of("text/xml", showWith("old")).with(Reply::Fault::CutOff) << true
                                         << true;
        QTest::newRow("server error") << Reply{500} << true << false;
        QTest::newRow("no such page") << Reply{404} << false << false;
    }

    void anArchiveThatBreaksOffSaysSo()
    {
        QFETCH(Reply, failure);
        QFETCH(bool, isReported);
        QFETCH(bool, isReadAgain);
        Server server;
        server.reply("/older", failure);
        Installation app;
        const auto feed =
            app.subscribe(server.serve("/", "text/xml", showWith("new", "<atom:link rel='next' href='/older'/>")));
        QCOMPARE(app.feed(feed).error.startsWith("Older items"), isReported);
        server.serve("/older", "text/xml", showWith("old"));
        QCOMPARE(must(await(app->refresher.refresh(feed))), isReadAgain ? 1 : 0);
        // The notice lasts for as long as it is true.
        const bool isOwed = isReported && !isReadAgain;
        QCOMPARE(!app.feed(feed).error.isEmpty(), isOwed);
        QCOMPARE(must(await(app->refresher.refresh(feed, refresh::Refresher::Mode::Retry))), isOwed ? 1 : 0);
        QCOMPARE(app.feed(feed).error, "");
    }

    void aRemovalCanBeUndoneUntilItIsPurged()
    {
        Server server;
        Installation app;
        const auto feed = app.subscribe(server.serve("/", "text/xml", showWith("one")));
        VERIFY_OK(await(app->removal.remove(feed)));
        QVERIFY(app->library.feeds().isEmpty());
        VERIFY_OK(await(app->removal.restore(feed)));
        QCOMPARE(app.titles(feed), QStringList{"one"});
        VERIFY_OK(await(app->removal.remove(feed)));
        VERIFY_OK(await(app->removal.purge(0)));
        VERIFY_OK(await(app->removal.restore(feed)));
        QVERIFY(app->library.feeds().isEmpty());
    }
};

LATCHKEY_TEST(RefreshTest)
#include "RefreshTest.moc"
