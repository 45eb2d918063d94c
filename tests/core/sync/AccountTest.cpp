#include "tests/core/sync/World.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/sync/ReaderServer.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::ReaderServer;
using sandbox::Reply;
using sandbox::Request;

namespace {

/// A server that has the feed "News", with three articles.
struct Readers : World {
    Readers() : reader(kindOfRow(), [this](QString address) { return studio.fetch(address); })
    {
        reader.subscribe(publish("News"), "Daily");
    }

    static ReaderServer::Kind kindOfRow()
    {
        QFETCH_GLOBAL(ReaderServer::Kind, kind);
        return kind;
    }

    QString publish(const QString& title, int articles = 3)
    {
        QString address = studio.publish(title, articles);
        for (sandbox::Episode& each : studio.shows[title].episodes)
            each.audio.clear();
        return address;
    }

    Result<> tryLogIn(Machine& machine, const QString& page = {})
    {
        return await(machine->readerAccount.logIn(reader.site.url(page), ReaderServer::user, Secret(reader.password)));
    }

    void join(Machine& machine)
    {
        must(tryLogIn(machine));
        sync(machine);
    }

    /// A letter for each of the feed's items, oldest first: read, starred, both or neither.
    static QString marks(const Machine& machine, const QString& title = "News")
    {
        QString letters;
        for (const library::ItemRecord& item : machine.items(machine.feedOf(title)))
            letters.prepend(letterFor(item.state.read, item.state.starred));
        return letters;
    }

    QString serverMarks() const
    {
        QString letters;
        for (const ReaderServer::Entry& entry : reader.entries)
            letters.append(letterFor(entry.isRead, entry.isStarred));
        return letters;
    }

    static QChar letterFor(bool isRead, bool isStarred)
    {
        return isRead ? (isStarred ? u'b' : u'r') : (isStarred ? u's' : u'-');
    }

    ReaderServer reader;
};

} // namespace

class AccountTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<ReaderServer::Kind>("kind");
        QTest::newRow("miniflux") << ReaderServer::Kind::Miniflux;
        QTest::newRow("freshrss") << ReaderServer::Kind::FreshRss;
    }

    void findsTheApiFromAnyPageAndExplainsARefusal()
    {
        Readers world;
        const bool isFreshRss = Readers::kindOfRow() == ReaderServer::Kind::FreshRss;
        VERIFY_CONTAINS(errorOf(await(world.a->readerAccount.logIn(world.studio.site.url(), "me", Secret("x")))),
                        "No Google Reader API");
        VERIFY_CONTAINS(errorOf(await(world.a->readerAccount.logIn(world.reader.site.url(), ReaderServer::user,
                                                                   Secret("for the site")))),
                        isFreshRss ? "API password" : "Integrations");
        world.reader.isSwitchedOn = false;
        VERIFY_CONTAINS(errorOf(world.tryLogIn(world.a)), isFreshRss ? "switched off" : "switch on");
        QVERIFY(!world.a->readerAccount.isSetUp());
        world.reader.isSwitchedOn = true;
        VERIFY_OK(world.tryLogIn(world.a, "/i/?a=normal"));
        world.sync(world.a);
        world.a.close();
        for (const QString& name : filesIn(world.a.folder()))
            QVERIFY2(!readFile(world.a.folder() + u'/' + name).contains(world.reader.password.toUtf8()),
                     qPrintable(name));
    }

    void aFeedOnBothSidesShowsOnceAndNeitherLosesAMark()
    {
        Readers world;
        world.a.subscribe(world.studio.address("News"));
        world.a.subscribe(world.publish("Local"));
        world.reader.subscribe(world.publish("Tea & <cake>", 250));
        world.reader.pageLimit = 100;
        world.a.mark("News", 0);
        world.a.star("News", 1);
        world.reader.entry("News 1").isRead = true;
        const library::ItemId kept = world.a.episode("News", 1).id;
        world.join(world.a);
        QCOMPARE(world.a.feedTitles().join(u'|'), "Local|News|Tea & <cake>");
        QCOMPARE(world.a.feed(world.a.feedOf("News")).folder, QStringList{"Daily"});
        QCOMPARE(world.a.items(world.a.feedOf("Tea & <cake>")).size(), 250);
        QCOMPARE(world.a.episode("News", 1).id, kept);
        QCOMPARE(Readers::marks(world.a), "rb-");
        QCOMPARE(world.serverMarks().first(3), "rb-");
        QCOMPARE(world.reader.feeds.size(), 2);
    }

    void aSyncWithNothingChangedAsksLittleAndFetchesNoArticle()
    {
        Readers world;
        world.join(world.a);
        world.reader.site.forgetRequests();
        const sync::Report report = world.sync(world.a);
        QCOMPARE(report.received() + report.sent, 0);
        QCOMPARE(world.reader.site.requests().size(), 4);
        QVERIFY(!world.reader.site.log().contains("contents"));
    }

    void aListThatShiftsBetweenItsPagesMarksNothingElse()
    {
        Readers world;
        world.reader.subscribe(world.publish("Long", 60));
        world.reader.pageLimit = 30;
        world.join(world.a);
        world.reader.site.intercept([&](const Request& request, const Reply& reply) {
            world.reader.entry("Long 59").isRead =
                !request.field("xt").isEmpty() || world.reader.entry("Long 59").isRead;
            return reply;
        });
        world.sync(world.a);
        QVERIFY(!Readers::marks(world.a, "Long").chopped(1).contains(u'r'));
    }

    void changesMadeOfflineGoBothWaysAndTheLaterOneWins()
    {
        Readers world;
        world.reader.entry("News 2").isRead = true;
        world.join(world.a);
        world.join(world.b);
        world.reader.site.setDown(true);
        world.a.mark("News", 0);
        world.a.star("News", 1);
        world.b.star("News", 1);
        world.b.mark("News", 2, false);
        QVERIFY(!await(world.a->syncs.run()));
        world.a.restart();
        world.reader.site.setDown(false);
        world.pass(days);
        for (Machine* machine : {&world.a, &world.b, &world.a})
            world.sync(*machine);
        QCOMPARE(world.serverMarks(), "rs-");
        QCOMPARE(Readers::marks(world.a), "rs-");
        QCOMPARE(Readers::marks(world.b), "rs-");

        world.reader.entry("News 0").isRead = false;
        world.reader.entry("News 1").isStarred = false;
        world.sync(world.a);
        QCOMPARE(Readers::marks(world.a), "---");
    }

    void aLostAnswerDoesNotTurnAMarkBack()
    {
        Readers world;
        world.join(world.a);
        world.a.star("News", 0);
        world.reader.site.intercept([](const Request& request, const Reply& reply) {
            return request.path().endsWith(u"edit-tag") ? reply.with(Reply::Fault::Drop) : reply;
        });
        QVERIFY(!await(world.a->syncs.run()));
        world.reader.site.intercept({});
        world.pass(days);
        world.sync(world.a);
        QCOMPARE(world.serverMarks(), "s--");
        QCOMPARE(Readers::marks(world.a), "s--");
    }

    void subscribingRenamingMovingAndLeavingGoBothWays()
    {
        Readers world;
        world.join(world.a);
        world.join(world.b);
        const library::FeedId essays = world.a.subscribe(world.publish("Essays"));
        world.a->readerAccount.setInAccount(essays, true);
        world.a.edit("News", [](library::FeedRecord& feed) {
            feed.preferences["name"] = feed.title = "Mine";
            feed.folder = QStringList{"Long", "Reads"};
        });
        world.sync(world.a);
        QCOMPARE(world.reader.feeds[1].title + u'|' + world.reader.feeds[1].label, "Mine|Long/Reads");
        QCOMPARE(world.a.items(essays).size(), 3);
        world.sync(world.b);
        QCOMPARE(world.b.feedTitles().join(u'|'), "Essays|Mine");
        QCOMPARE(world.b.feed(world.b.feedOf("Mine")).folder.join(u'|'), "Long|Reads");

        world.b.edit("Mine", [](library::FeedRecord& feed) { feed.folder.clear(); });
        world.b.remove("Essays");
        world.sync(world.b);
        world.sync(world.a);
        QCOMPARE(world.reader.feeds.size(), 1);
        QCOMPARE(world.a.feedTitles(), QStringList{"Mine"});
        QVERIFY(world.a.feed(world.a.feedOf("Mine")).folder.isEmpty());
    }

    void aPodcastOfTheAccountPlaysAndItsEpisodesAreNotDoubled()
    {
        Readers world;
        world.reader.subscribe(world.studio.publish("Show"));
        world.reader.entry("Show 1").isRead = true;
        world.join(world.a);
        for (int round = 0; round < 2; ++round)
            await(world.a->refresher.refreshAll());
        QCOMPARE(world.studio.site.requests("/News").size(), 1);
        QVERIFY(world.a.episode("Show", 0).isPlayable());
        world.studio.addEpisode("Show");
        must(await(world.a->refresher.refresh(world.a.feedOf("Show"))));
        world.reader.crawl();
        world.sync(world.a);
        QCOMPARE(Readers::marks(world.a, "Show"), "-r--");
        QCOMPARE(world.a.episode("Show", 0).enclosure->url, world.studio.audio("Show", 0));
    }

    void aPodcastIsLookedAtAgainAfterAPassingFailure()
    {
        for (const Reply& failure : {Reply{502}, Reply{429}, Reply::html("<p>Log in to the hotel's network</p>")}) {
            Readers world;
            world.reader.subscribe(world.studio.publish("Show"));
            world.join(world.a);
            world.studio.site.intercept([&](const Request&, const Reply&) { return failure; });
            await(world.a->refresher.refreshAll());
            world.studio.site.intercept({});
            world.pass(days);
            await(world.a->refresher.refreshAll());
            QVERIFY(world.a.episode("Show", 0).isPlayable());
        }
    }

    void aGatedFeedStaysLocal()
    {
        Readers world;
        const sandbox::PlainPublisher plain;
        world.join(world.a);
        const library::FeedId personal = world.a.subscribe(plain.personalFeed());
        world.a->readerAccount.setInAccount(personal, true);
        world.a.change(
            [id = world.a.items(personal).first().id](library::Tables& tables) { tables.states.setStarred(id, true); });
        world.sync(world.a);
        QVERIFY(!world.a.feed(personal).account.isWanted);
        for (const QString& secret : {plain.token, u"kitchen"_s, u"Bread"_s})
            QVERIFY2(!world.reader.site.log().contains(secret.toUtf8()), qPrintable(secret));
    }

    void anEmptyAnswerDeletesNothing_data()
    {
        QTest::addColumn<QString>("call");
        QTest::addColumn<QByteArray>("answer");
        QTest::newRow("no feeds") << "subscription/list" << QByteArray(R"({"subscriptions": []})");
        QTest::newRow("no ids") << "items/ids" << QByteArray(R"({"itemRefs": []})");
        QTest::newRow("no body") << "subscription/list" << QByteArray();
        QTest::newRow("a list") << "items/ids" << QByteArray("[]");
        QTest::newRow("a page") << "items/ids" << QByteArray("<html>Back soon</html>");
    }

    void anEmptyAnswerDeletesNothing()
    {
        QFETCH(QString, call);
        QFETCH(QByteArray, answer);
        Readers world;
        world.reader.entry("News 0").isRead = true;
        world.reader.entry("News 1").isStarred = true;
        world.join(world.a);
        world.reader.site.intercept([&](const Request& request, const Reply& reply) {
            return request.path().endsWith(call) ? Reply::of("application/json", answer) : reply;
        });
        std::ignore = await(world.a->syncs.run());
        QCOMPARE(Readers::marks(world.a), "rs-");
        world.reader.site.intercept({});
        world.sync(world.a);
        QCOMPARE(Readers::marks(world.a), "rs-");
        QCOMPARE(world.serverMarks(), "rs-");
    }

    void aServerThatWasResetDeletesNothingAndGetsTheMarksBack()
    {
        Readers world;
        world.reader.subscribe(world.publish("Essays"));
        world.join(world.a);
        world.a.mark("News", 0);
        world.a.star("News", 1);
        world.sync(world.a);
        world.reader.reset();
        world.reader.subscribe(world.publish("Other"));
        world.reader.subscribe(world.studio.address("News"));
        VERIFY_CONTAINS(world.sync(world.a).warnings.join(u' '), "Nothing was removed");
        QCOMPARE(world.a.feedTitles().join(u'|'), "Essays|News|Other");
        QCOMPARE(Readers::marks(world.a), "rs-");
        QCOMPARE(Readers::marks(world.a, "Other"), "---");
        QCOMPARE(world.serverMarks(), "---rs-");
    }

    void anEmptyListOfFeedsLosesNoOfflineChange()
    {
        Readers world;
        world.reader.entry("News 0").isStarred = true;
        world.join(world.a);
        world.a.star("News", 0, false);
        world.reader.site.intercept([](const Request& request, const Reply& reply) {
            return request.path().endsWith(u"list") ? Reply::json({{"subscriptions", QJsonArray()}}) : reply;
        });
        VERIFY_CONTAINS(errorOf(await(world.a->syncs.run())), "contradict");
        world.reader.site.intercept({});
        world.sync(world.a);
        QCOMPARE(world.serverMarks(), "---");
    }

    void aServerFromABackupDeletesNothingAndItsIdsAreNotMistaken()
    {
        for (const bool hasNewFeed : {false, true}) {
            Readers world;
            const ReaderServer::Backup backup{world.reader.feeds, world.reader.entries};
            world.studio.addEpisode("News");
            hasNewFeed ? void(world.reader.subscribe(world.publish("Later"))) : world.reader.crawl();
            world.join(world.a);
            world.a.star("News", 3);
            world.reader.restore(backup);
            world.studio.addEpisode("News");
            world.studio.shows["News"].episodes.removeAt(1);
            world.reader.crawl();
            world.sync(world.a);
            QCOMPARE(Readers::marks(world.a), "---s-");
            QCOMPARE(world.serverMarks(), "----");
            QCOMPARE(world.a.feedOf("Later") != 0, hasNewFeed);
        }
    }

    void neitherArchivingNorAddingAgainNorASecondSubscriptionCostsAnything()
    {
        Readers world;
        const int essays = world.reader.subscribe(world.publish("Essays"), "AI");
        world.reader.entry("News 0").isStarred = true;
        world.reader.subscribe(world.studio.address("News") + u'/');
        world.join(world.a);
        QCOMPARE(Readers::marks(world.a), "s--");
        world.a.remove("News");
        for (const QString& address : {world.studio.address("News"), world.publish("Loose")})
            world.a->readerAccount.setInAccount(world.a.subscribe(address), true);
        world.reader.feeds[essays].isArchived = Readers::kindOfRow() == ReaderServer::Kind::FreshRss;
        for (int round = 0; round < 2; ++round)
            world.sync(world.a);
        QCOMPARE(world.a.feedTitles().join(u'|'), "Essays|Loose|News");
        QCOMPARE(Readers::marks(world.a), "s--");
        QVERIFY(world.a.feed(world.a.feedOf("Loose")).folder.isEmpty());
    }

    void aSecondSubscriptionTakesOverFromTheFirst()
    {
        Readers world;
        world.reader.subscribe(world.studio.address("News") + u'/');
        world.reader.subscribe(world.publish("Essays"));
        world.join(world.a);
        world.a.star("News", 0);
        world.sync(world.a);
        world.reader.unsubscribe(1);
        world.sync(world.a);
        QCOMPARE(world.a.feedTitles().join(u'|'), "Essays|News");
        QCOMPARE(Readers::marks(world.a), "s--");
        QCOMPARE(world.serverMarks(), "s-----");
    }

    void aFeedThatHadALoginCanJoinAgain()
    {
        Readers world;
        world.join(world.a);
        world.a.edit("News", [](library::FeedRecord& feed) { feed.credential = "a login"; });
        world.sync(world.a);
        world.a.edit("News", [](library::FeedRecord& feed) { feed.credential.clear(); });
        world.a->readerAccount.setInAccount(world.a.feedOf("News"), true);
        world.a.star("News", 1);
        QCOMPARE(world.sync(world.a).warnings, QStringList());
        QCOMPARE(world.serverMarks(), "-s-");
        QCOMPARE(Readers::marks(world.a), "-s-");
    }

    void aFeedThatAResetServerLacksBecomesLocal()
    {
        Readers world;
        world.reader.subscribe(world.publish("Essays"));
        world.join(world.a);
        world.reader.reset();
        world.reader.subscribe(world.studio.address("Essays"));
        world.sync(world.a);
        VERIFY_OK(await(world.a->readerAccount.remove(false)));
        QCOMPARE(world.a.feedTitles(), QStringList{"News"});
    }

    void aFeedThatIsAlsoInTheSyncFolderBringsNoOldChangeBack()
    {
        Readers world;
        const QTemporaryDir shared;
        world.reader.subscribe(world.publish("Other"));
        world.a.subscribe(world.studio.address("News"));
        for (Machine* machine : {&world.a, &world.b}) {
            machine->join(shared.path());
            world.join(*machine);
        }
        world.settle();
        world.a.star("News", 0);
        world.sync(world.a);
        world.reader.entry("News 0").isStarred = false;
        world.sync(world.b);
        world.settle();
        QCOMPARE(world.serverMarks().first(3) + Readers::marks(world.a) + Readers::marks(world.b), "---------");

        world.a->readerAccount.setInAccount(world.a.feedOf("News"), false);
        world.settle();
        QCOMPARE(world.reader.feeds.size(), 1);
        QVERIFY(world.a.feedOf("News") != 0);
    }

    void anExpiredLoginAsksAgainAndLosesNoChange()
    {
        Readers world;
        world.join(world.a);
        world.reader.password = "another";
        world.a.mark("News", 1);
        QVERIFY(await(world.a->syncs.run()).failedWith(Cause::LoginRequired));
        QVERIFY(world.a->readerAccount.isExpired());
        world.join(world.a);
        QVERIFY(!world.a->readerAccount.isExpired());
        QCOMPARE(world.serverMarks(), "-r-");
    }

    void removingTheAccountKeepsOrTakesOnlyItsOwnFeeds()
    {
        Readers world;
        world.reader.subscribe(world.publish("Both"));
        world.b.subscribe(world.studio.address("Both"));
        world.join(world.a);
        world.join(world.b);
        world.a.star("News", 2);
        VERIFY_OK(await(world.a->readerAccount.remove(true)));
        VERIFY_OK(await(world.b->readerAccount.remove(false)));
        world.studio.addEpisode("News");
        must(await(world.a->refresher.refresh(world.a.feedOf("News"))));
        QCOMPARE(Readers::marks(world.a), "--s-");
        QCOMPARE(world.b.feedTitles(), QStringList{"Both"});
        QCOMPARE(world.reader.feeds.size(), 2);
    }

    void itDoesNotEchoThroughTheOtherSyncs()
    {
        Readers world;
        const QTemporaryDir shared;
        world.reader.subscribe(world.studio.publish("Show"));
        for (Machine* machine : {&world.a, &world.b}) {
            machine->join(shared.path());
            machine->logIn(world.server);
            world.join(*machine);
        }
        world.c.join(shared.path());
        world.a.mark("News", 0);
        world.reader.entry("News 1").isStarred = true;
        world.settle();
        QCOMPARE(Readers::marks(world.b), "rs-");
        QCOMPARE(world.serverMarks(), "rs----");
        QVERIFY(world.phone.subscriptions().isEmpty());
        QVERIFY(world.c.feedTitles().isEmpty());
    }
};

LATCHKEY_TEST(AccountTest)
#include "AccountTest.moc"
