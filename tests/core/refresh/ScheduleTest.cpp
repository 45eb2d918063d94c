#include "core/refresh/Schedule.h"
#include "tests/core/media/OneEpisode.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/support/Programs.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;
using refresh::Connection;

class ScheduleTest : public QObject {
    Q_OBJECT

private slots:
    void respectsCacheHeaders_data()
    {
        QTest::addColumn<QByteArray>("headers");
        QTest::addColumn<int>("freshMinutes");
        QTest::newRow("max-age") << QByteArray("Cache-Control: public, max-age=7200") << 120;
        QTest::newRow("age") << QByteArray("Cache-Control: max-age=7200\r\nAge: 3600") << 60;
        QTest::newRow("expires") << QByteArray(
                                        "Date: Mon, 01 Jan 2024 10:00:00 GMT\r\nExpires: Mon, 01 Jan 2024 11:00:00 GMT")
                                 << 60;
        QTest::newRow("no-cache") << QByteArray("Cache-Control: no-cache, max-age=7200") << 0;
        QTest::newRow("a year") << QByteArray("Cache-Control: max-age=31536000") << 720;
    }

    void respectsCacheHeaders()
    {
        QFETCH(QByteArray, headers);
        QFETCH(int, freshMinutes);
        OneEpisode scene;
        scene.server.route("/feed", [&](const sandbox::Request& request) {
            return sandbox::Reply::feed(request, scene.show.rss()).with("X", "y\r\n" + headers);
        });
        VERIFY_OK(await(scene.app->refresher.refresh(scene.feed)));
        const auto isDueAfter = [&](qint64 minutes) {
            return !refresh::dueFeeds(scene.app->library.feeds(), scene.app.clock.now().addSecs(60 * minutes), 30,
                                      Connection::Unmetered)
                        .isEmpty();
        };
        QVERIFY(!isDueAfter(freshMinutes - 2) && isDueAfter(freshMinutes + 1));
    }

    void pausesOfflineAndSparesAMeteredConnection()
    {
        const QDateTime now = sandbox::daysAgo(0);
        const QList<library::FeedRecord> feeds{
            {.id = 1, .url = "https://a.example/", .refreshedAt = now.addSecs(-3600)},
            {.id = 2, .url = "https://a.example/", .refreshedAt = now.addDays(-1)},
            {.id = 3, .url = "http://localhost/"}};
        QCOMPARE(refresh::dueFeeds(feeds, now, 30, Connection::Unmetered), QList<qint64>({1, 2, 3}));
        QCOMPARE(refresh::dueFeeds(feeds, now, 30, Connection::Metered), QList<qint64>({2, 3}));
        QCOMPARE(refresh::dueFeeds(feeds, now, 30, Connection::Offline), QList<qint64>({3}));
        QVERIFY(refresh::dueFeeds(feeds, now, 0, Connection::Unmetered).isEmpty());
    }

    void aFeedThatKeepsFailingIsAskedLastAndLessOften_data()
    {
        QTest::addColumn<int>("status");
        for (const int status : {403, 404, 500})
            QTest::addRow("%d", status) << status;
    }

    void aFeedThatKeepsFailingIsAskedLastAndLessOften()
    {
        QFETCH(int, status);
        sandbox::Server server;
        Installation app;
        QList<library::FeedId> feeds;
        for (int number = 0; number <= http::Client::fetchesPerHost; ++number)
            feeds.append(app.subscribe(
                server.serve(u"/%1"_s.arg(number), "text/xml", sandbox::Show{QString::number(number)}.rss().toUtf8())));
        server.reply("/0", sandbox::Reply{status});
        QList<int> roundsAsked;
        for (int round = 0; round < 20; ++round) {
            server.forgetRequests();
            await(app->refresher.refreshEach(
                refresh::dueFeeds(app->library.feeds(), app.clock.now(), 30, Connection::Unmetered)));
            if (!server.requests("/0").isEmpty())
                roundsAsked.append(round);
            QVERIFY(round == 0 || !roundsAsked.contains(round) || server.requests().last().path() == "/0");
            app.clock.advance(qint64(30) * 60);
        }
        QCOMPARE(roundsAsked, QList({0, 1, 2, 4, 8, 16}));
        app.clock.advance(qint64(31) * 86'400);
        QCOMPARE(app.feed(feeds[0]).stalenessAt(app.clock.now()), library::Staleness::Unreachable);
        QCOMPARE(app.feed(feeds[1]).stalenessAt(app.clock.now()), library::Staleness::Fresh);
        server.serve("/0", "text/xml", sandbox::Show{"0"}.rss().toUtf8());
        VERIFY_OK(await(app->refresher.refresh(feeds[0])));
        QCOMPARE(app.feed(feeds[0]).failures, 0);
    }

    void beingOfflineCountsAgainstNoHost()
    {
        if (!hasOnlyLoopback())
            QSKIP("This needs a network namespace with only loopback.");
        OneEpisode scene;
        VERIFY_OK(await(scene.app->library.changeFeed(scene.feed, [](auto& feed) { feed.url = "http://192.0.2.1/"; })));
        QVERIFY(await(scene.app->refresher.refreshAll()).first().added.failedWith(Cause::Unreachable));
        QCOMPARE(scene.app.feed(scene.feed).failures, 0);
    }

    void theAgeLimitSparesWhatIsKeptAndBringsNothingBack()
    {
        const auto old = [](const QString& name, const QString& audio = {}) {
            return sandbox::Episode{name, name, "Herring " + name, audio, 0, sandbox::daysAgo(400)};
        };
        OneEpisode scene;
        scene.show.episodes = {old("plain"),
                               old("starred"),
                               old("unread"),
                               old("episode", scene.server.url("/a")),
                               {"young", "young", {}, {}, 0, sandbox::daysAgo(5)}};
        VERIFY_OK(await(scene.app->refresher.refresh(scene.feed)));
        QHash<QString, library::ItemId> ids;
        for (const library::ItemRecord& item : scene.app.items(scene.feed))
            ids.insert(item.title, item.id);
        scene.app.change([&](library::Tables& tables) {
            tables.states.setRead({ids["plain"], ids["starred"], ids["episode"], ids["young"]}, true);
            tables.states.setStarred(ids["starred"], true);
        });
        VERIFY_OK(await(scene.app->library.index()));
        scene.app->library.setSetting(library::settings::keepsReadDays, "30");
        QCOMPARE(must(await(scene.app->chores.expireArticles())), 0);
        scene.app.clock.advance(qint64(2) * 86'400);
        QCOMPARE(must(await(scene.app->chores.expireArticles())), 1);

        scene.show.episodes.first().notes = "Edited";
        QCOMPARE(must(await(scene.app->refresher.refresh(scene.feed))), 0);
        scene.app.change([&](library::Tables& tables) {
            tables.items.hidePrivate(scene.feed);
            tables.items.showPrivate(scene.feed);
        });
        VERIFY_OK(await(scene.app->library.index()));
        QVERIFY(!scene.app.titles(scene.feed).contains("plain") && scene.app.items(scene.feed).size() == 5);
        QCOMPARE(scene.app.feed(scene.feed).unread, 2);
        QCOMPARE(must(await(scene.app->library.itemIds({.kind = library::ItemFilter::Kind::Search, .text = "plain"})))
                     .size(),
                 0);
    }

    void theInboxTakesNewsAndRulesApply()
    {
        OneEpisode scene("First");
        const QJsonArray rules{QJsonObject{{"words", "RERUN"}}, QJsonObject{{"words", "cafe"}, {"action", 1}},
                               QJsonObject{{"words", "plain"}, {"absent", 1}, {"action", 2}},
                               QJsonObject{{"words", ""}, {"absent", 1}}};
        VERIFY_OK(await(scene.app->library.changeFeed(
            scene.feed, [rules](library::FeedRecord& feed) { feed.preferences["rules"] = rules; })));
        for (const auto& [title, age] : {std::pair("Plain rerun", 1), std::pair("Plain café", 2), std::pair("Fancy", 3),
                                         std::pair("Plain and old", 400)})
            scene.show.episodes.append(
                {title, title, {}, scene.server.url("/audio") + title, 0, sandbox::daysAgo(age)});
        VERIFY_OK(await(scene.app->refresher.refresh(scene.feed)));
        const auto listed = [&](library::ItemFilter::Kind kind) {
            QStringList titles;
            for (const library::ItemId id : must(await(scene.app->library.itemIds({kind}))))
                titles.append(scene.app->library.item(id)->title);
            return titles.join(',');
        };
        QCOMPARE(listed(library::ItemFilter::Kind::Inbox), "First,Plain café");
        QCOMPARE(listed(library::ItemFilter::Kind::Starred), "Plain café");
        QCOMPARE(listed(library::ItemFilter::Kind::Queued), "Fancy");
        QCOMPARE(listed(library::ItemFilter::Kind::Unread), "First,Plain café,Fancy,Plain and old");
    }

    void findsTheFeedOfAnApplePodcastsLink()
    {
        const sandbox::PlainPublisher publisher;
        Installation app;
        app.change([&](library::Tables& tables) {
            tables.settings.set(library::settings::directory.name, publisher.directory());
        });
        QCOMPARE(app.feed(app.subscribe("https://podcasts.apple.com/gb/podcast/harbour-lights/id4711?i=1")).url,
                 publisher.openPodcast());
        VERIFY_CONTAINS(
            errorOf(await(app->subscriber.subscribe(refresh::Wish{Secret("podcasts.apple.com/podcast/id1")}))),
            "no feed");
    }
};

LATCHKEY_TEST(ScheduleTest)
#include "ScheduleTest.moc"
