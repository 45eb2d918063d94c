#include "tests/core/sync/World.h"

using namespace latchkey;
using namespace latchkey::test;

class FolderTest : public QObject {
    Q_OBJECT

private slots:
    void historyAndBookmarksTravelAndSoDoesTheirRemoval()
    {
        Desks world;
        const auto bookmarksOf = [](const Machine& machine) {
            return machine->library.read([](const library::Tables& tables) { return tables.memories.bookmarks(); });
        };
        const auto totalsOf = [](const Machine& machine) {
            return machine->library.read([](const library::Tables& tables) { return tables.memories.totals(); });
        };
        world.a.change([item = world.a.episode("Show", 1).id, now = world.a.clock.now()](library::Tables& tables) {
            for (const auto kind : {library::Memory::Kind::Bookmark, library::Memory::Kind::Sitting}) {
                library::Memory memory = tables.memories.draft(kind, item);
                std::tie(memory.time, memory.seconds, memory.note) = std::tuple(now, 90, "Größe");
                tables.memories.put(memory);
            }
        });
        world.settle();
        QCOMPARE(bookmarksOf(world.b).value(0).note, "Größe");
        QCOMPARE(bookmarksOf(world.b).value(0).item, world.b.episode("Show", 1).id);
        QCOMPARE(totalsOf(world.b).value(0).seconds, 90);
        world.b.change([id = bookmarksOf(world.b).value(0).id](library::Tables& tables) {
            tables.memories.remove(id);
            tables.memories.removeSittings();
        });
        world.settle();
        QVERIFY(bookmarksOf(world.a).isEmpty() && totalsOf(world.a).isEmpty());
    }

    void carriesEverythingAndWritesNothingMoreOnceItHas()
    {
        Desks world;
        Machine& a = world.a;
        Machine& b = world.b;
        a.subscribe(world.studio.publish("New"));
        a.edit("New", [](library::FeedRecord& feed) {
            feed.folder = QStringList{"Talk", "Long"};
            feed.preferences = {{"name", "Mine"}, {"speed", 1.5}};
            feed.title = "Mine";
        });
        a.play("New", 0, 12.5);
        a.mark("New", 1);
        a.star("Show", 2);
        a.enqueue("Show", 1);
        a.enqueue("New", 2);
        world.sync(a);
        QCOMPARE(world.sync(b).added, 1);
        QCOMPARE(b.everything(), "Mine/Talk/Long{\"name\":\"Mine\",\"speed\":1.5}; New 1@0 read; New 0@12.5; Show/{}; "
                                 "Show 2@0 star; queue Show 1, New 2");
        const QStringList files = filesIn(world.folder);
        world.settle();
        QCOMPARE(filesIn(world.folder), files);

        b.edit("New", [](library::FeedRecord& feed) {
            feed.preferences = {};
            feed.folder.clear();
            feed.title = "New";
        });
        b.mark("New", 1, false);
        b.enqueue("New", 2, false);
        b.remove("Show");
        world.settle();
        QCOMPARE(a.everything(), "New/{}; New 0@12.5; queue ");
    }

    void changesMergeFieldByField()
    {
        Desks world;
        Machine& a = world.a;
        Machine& b = world.b;
        for (int number = 0; number < 3; ++number)
            a.enqueue("Show", number);
        world.settle();
        a.star("Show", 0);
        a.play("Show", 1, 100);
        a.mark("Show", 2);
        a.edit("Show", [](library::FeedRecord& feed) { feed.preferences = {{"intro", 5}, {"speed", 2}}; });
        a.change([id = a.episode("Show", 2).id](library::Tables& tables) { tables.queue.place(id, 0); });
        world.pass();
        b.mark("Show", 0);
        b.play("Show", 1, 50);
        b.play("Show", 2, 70);
        b.edit("Show", [](library::FeedRecord& feed) {
            feed.preferences = {{"speed", 3}};
            feed.folder = QStringList{"Talk"};
        });
        b.enqueue("Show", 0, false);
        world.settle();
        QCOMPARE(a.everything(),
                 "Show/Talk{\"intro\":5,\"speed\":3}; Show 2@70; Show 1@50; Show 0@0 read star; queue Show 2, Show 1");
        QCOMPARE(b.everything(), a.everything());
    }

    void aChangeBeatsTheOneThatItReplacesWhateverTheClocksSay()
    {
        Desks world;
        Machine& a = world.a;
        Machine& b = world.b;
        a.clock.advance(400 * days);
        b.clock.advance(-400 * days);
        a.star("Show", 0);
        a.play("Show", 0, 100);
        a.subscribe(world.studio.publish("Other"));
        world.settle();
        b.star("Show", 0, false);
        b.play("Show", 0, 20);
        b.remove("Other");
        world.settle();
        QCOMPARE(a.everything(), "Show/{}; Show 0@20; queue ");
    }

    void marksFindTheirItemsThroughEditsAndWaitForThoseToCome()
    {
        Desks world;
        Machine& a = world.a;
        Machine& b = world.b;
        world.studio.addEpisode("Show");
        QList<sandbox::Episode>& episodes = world.studio.shows["Show"].episodes;
        episodes[1].published = episodes[1].published.addDays(-1);
        episodes[2].guid = "another id";
        must(await(a->refresher.refresh(a.feedOf("Show"))));
        for (int number = 1; number < 4; ++number)
            a.mark("Show", number);
        world.sync(a);
        world.studio.site.setDown(true);
        world.sync(b);
        QCOMPARE(b.progress("Show", 1) + b.progress("Show", 2) + b.progress("Show", 3), "playedplayedmissing");
        world.studio.site.setDown(false);
        must(await(b->refresher.refresh(b.feedOf("Show"))));
        world.sync(b);
        QCOMPARE(b.progress("Show", 3), "played");
    }

    void marksDoNotPassToTheNextEpisodeUnderTheSameGuid()
    {
        Desks world;
        world.a.mark("Show", 0);
        world.a.join(world.folder);
        world.sync(world.a);
        sandbox::Episode& episode = world.studio.shows["Show"].episodes.last();
        episode = {episode.guid, "Show 9", {}, world.studio.site.url("/nine.mp3"), 600, episode.published.addDays(1)};
        world.c.join(world.folder);
        world.sync(world.c);
        QVERIFY(world.c.titles(world.c.feedOf("Show")).contains("Show 9"));
        QCOMPARE(world.c.feed(world.c.feedOf("Show")).unread, 3);
    }

    void aKeptItemThatHasLeftItsFeedReachesANewMachine()
    {
        Desks world;
        world.a.star("Show", 0);
        world.a.mark("Show", 1);
        world.studio.shows["Show"].episodes.resize(1);
        world.a.join(world.folder);
        world.sync(world.a);
        world.c.join(world.folder);
        world.sync(world.c);
        QCOMPARE(world.c.titles(world.c.feedOf("Show")).join(", "), "Show 2, Show 0");
        QVERIFY(world.c.episode("Show", 0).state.starred);
        QCOMPARE(world.c.episode("Show", 0).content, "Notes on Show 0");
    }

    void aRuleDoesNotUndoWhatTheListenerDidElsewhere()
    {
        Desks world;
        Machine& a = world.a;
        Machine& b = world.b;
        a.edit("Show", [](library::FeedRecord& feed) {
            feed.preferences = {{"rules", QJsonArray{QJsonObject{{"words", "notes"}}}}};
        });
        world.settle();
        world.studio.addEpisode("Show");
        must(await(a->refresher.refresh(a.feedOf("Show"))));
        QCOMPARE(a.progress("Show", 3), "played");
        a.mark("Show", 3, false);
        world.pass();
        must(await(b->refresher.refresh(b.feedOf("Show"))));
        world.settle();
        QCOMPARE(a.progress("Show", 3) + b.progress("Show", 3), "unplayedunplayed");
    }

    void aMovedFeedStaysOneAndMergingItsDoubleRemovesNothing()
    {
        Desks world;
        Machine& a = world.a;
        Machine& b = world.b;
        const library::FeedId first = a.feedOf("Show");
        const QString moved = world.studio.move("Show");
        a.subscribe(moved);
        must(await(a->refresher.refresh(first)));
        QVERIFY(!a->library.feed(first));
        a.play("Show", 0, 100);
        b.star("Show", 1);
        world.settle();
        QCOMPARE(a.everything(), "Show/{}; Show 1@0 star; Show 0@100; queue ");
        QCOMPARE(b.everything(), a.everything());
        QCOMPARE(b.feed(b.feedOf("Show")).url, moved);
    }

    void aFeedComesBackWithItsMarksAndJoiningDeletesNothing()
    {
        Desks world;
        Machine& a = world.a;
        Machine& b = world.b;
        b.play("Show", 0, 100);
        world.settle();
        a.remove("Show");
        a.subscribe(world.studio.address("Show"));
        world.settle();
        QCOMPARE(a.progress("Show", 0) + b.progress("Show", 0), "100100");

        world.c.subscribe(world.studio.address("Show"));
        world.pass();
        a.remove("Show");
        world.sync(a);
        world.c.join(world.folder);
        world.settle();
        QCOMPARE(world.c.feedTitles() + a.feedTitles(), QStringList({"Show", "Show"}));
    }

    void besidePhoneSyncEachChangeReachesTheServerOnce()
    {
        Desks world;
        Machine& a = world.a;
        Machine& b = world.b;
        world.c.join(world.folder);
        a.logIn(world.server);
        b.logIn(world.server);
        world.settle();
        world.server.site.forgetRequests();
        world.c.play("Show", 0, 100);
        world.phone.play(world.studio.audio("Show", 1), 200);
        world.phone.subscribe(world.studio.publish("Other"));
        world.settle();
        QCOMPARE(world.phoneProgress("Show", 0) + world.c.progress("Show", 1), "100200");
        QCOMPARE(world.c.feedTitles().size(), 2);
        QCOMPARE(world.server.site.log().count("/create"), 1);
    }

    void settingUpUndoesNoRemovalThatIsOnItsWay()
    {
        World world;
        for (const char* title : {"One", "Two", "Three"})
            world.phone.subscribe(world.studio.publish(title));
        world.a.logIn(world.server);
        world.settle();
        world.phone.unsubscribe(world.studio.address("One"));
        world.syncPhone();
        world.a.join(world.a.syncFolder.path());
        world.sync(world.a);
        world.mirror();
        world.b.join(world.b.syncFolder.path());
        world.settle();

        world.b.remove("Two");
        world.sync(world.b);
        world.b.logIn(world.server);
        world.sync(world.b);
        world.settle();

        world.a.remove("Three");
        world.sync(world.a);
        must(await(world.b->serverSync.logOut()));
        must(await(world.b->folderSync.stop()));
        world.b.join(world.b.syncFolder.path());
        world.settle();
        QCOMPARE(world.a.feedTitles() + world.b.feedTitles() + world.phone.subscriptions(), QStringList());
    }

    void aFeedFollowsNoMoveThatARefreshWouldRefuse_data()
    {
        QTest::addColumn<QString>("target");
        QTest::newRow("a password") << u"http://someone:secret@127.0.0.1:9/feed.xml"_s;
        QTest::newRow("a token") << u"http://127.0.0.1:9/feed.xml?token=Zk3p9Qx7Lm2Vt8Rb5Nc1"_s;
        QTest::newRow("a file") << u"file:///etc/hostname"_s;
    }

    void aFeedFollowsNoMoveThatARefreshWouldRefuse()
    {
        QFETCH(QString, target);
        Desks world;
        world.a.edit("Show", [&](library::FeedRecord& feed) { feed.url = target; });
        world.sync(world.a);
        world.sync(world.b);
        QCOMPARE(world.b.feed(world.b.feedOf("Show")).url, world.studio.address("Show"));
    }
};

LATCHKEY_TEST(FolderTest)
#include "FolderTest.moc"
