#include "tests/core/sync/World.h"

using namespace latchkey;
using namespace latchkey::test;

namespace {

/// Two machines and a phone that all follow one show.
struct Listeners : World {
    Listeners() : World(serverKind())
    {
        phone.subscribe(studio.publish("Show"));
        a.logIn(server);
        b.logIn(server);
        settle();
    }

    static SyncServer::Kind serverKind()
    {
        QFETCH_GLOBAL(SyncServer::Kind, kind);
        return kind;
    }

    QString everywhere(int number) const
    {
        return QStringList{a.progress("Show", number), b.progress("Show", number), phoneProgress("Show", number)}.join(
            u' ');
    }
};

QJsonObject playAction(const World& world, const QString& audio, int position, qint64 age,
                       const QString& title = "Show")
{
    return {{"podcast", world.studio.address(title)},
            {"episode", audio},
            {"action", "play"},
            {"timestamp", sandbox::timestampOf(world.clock.now().toSecsSinceEpoch() - age)},
            {"started", 0},
            {"position", position},
            {"total", 3600}};
}

} // namespace

class PhoneProgressTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addServerRows(); }

    void aPositionThatIsUploadedLateArrivesInEachDirection()
    {
        Listeners world;
        world.phone.play(world.studio.audio("Show", 0), 100);
        world.a.play("Show", 1, 200);
        for (int day = 0; day < 40; day += 10) {
            world.pass(10 * days);
            world.sync(world.b);
        }
        world.syncPhone();
        world.sync(world.b);
        QCOMPARE(world.b.progress("Show", 0), "100");
        world.sync(world.a);
        world.syncPhone();
        world.sync(world.b);
        QCOMPARE(world.phoneProgress("Show", 1), "200");
        QCOMPARE(world.b.progress("Show", 1), "200");
    }

    void aLongHistoryIsReadInPartAndEachWeekInFull()
    {
        Listeners world;
        QJsonArray history;
        for (int number = 0; number < 3100; ++number)
            history.append(playAction(world, QString("https://a.example/%1").arg(number), 5, 400 * days + number));
        world.server.store().addActions(history);
        world.sync(world.a);
        world.server.store().addActions({playAction(world, world.studio.audio("Show", 0), 10, 35 * days),
                                         playAction(world, world.studio.audio("Show", 1), 20, 200 * days)});
        world.sync(world.a);
        QCOMPARE(world.a.progress("Show", 0) + world.a.progress("Show", 1), "10unplayed");
        world.pass(7 * days);
        world.sync(world.a);
        QCOMPARE(world.a.progress("Show", 1), "20");
    }

    void anOlderChangeThatIsUploadedLaterDoesNotWin()
    {
        Listeners world;
        world.a.play("Show", 0, 100);
        world.a.play("Show", 1, 100);
        world.phone.play(world.studio.audio("Show", 2), 100);
        world.pass();
        world.phone.play(world.studio.audio("Show", 0), 50);
        world.b.play("Show", 1, 50);
        world.a.play("Show", 2, 50);
        world.sync(world.a);
        world.settle();
        for (int number = 0; number < 3; ++number)
            QCOMPARE(world.everywhere(number), "50 50 50");
    }

    void aHalfHeardEpisodeStaysPlayedOnceMarked()
    {
        Listeners world;
        world.phone.adverts = 300;
        world.phone.play(world.studio.audio("Show", 0), 500);
        world.a.play("Show", 1, 500);
        world.settle();
        // The second time repeats an action, which gpodder.net would drop.
        for (int turn = 0; turn < 2; ++turn) {
            for (const int number : {0, 1})
                world.a.mark("Show", number);
            world.settle();
            QCOMPARE(world.everywhere(0) + world.everywhere(1), "played played playedplayed played played");
            for (const int number : {0, 1})
                world.b.mark("Show", number, false);
            world.settle();
            QCOMPARE(world.a.progress("Show", 0) + world.a.progress("Show", 1), "unplayedunplayed");
            QCOMPARE(world.phone.progress(world.studio.audio("Show", 0)).position, 1);
        }
    }

    void changesInQuickSuccessionKeepTheirOrder()
    {
        Listeners world;
        for (int position = 90; position > 0; position -= 10) {
            Machine& one = position % 20 == 0 ? world.a : world.b;
            Machine& other = position % 20 == 0 ? world.b : world.a;
            one.play("Show", 0, position);
            one.sync();
            other.sync();
            QCOMPARE(other.progress("Show", 0), QString::number(position));
        }
    }

    void aWrongClockDecidesNothing()
    {
        for (const qint64 error : {-3 * days, 3 * days}) {
            Listeners world;
            world.a.clock.advance(error);
            world.a.play("Show", 0, 100);
            world.settle();
            world.phone.play(world.studio.audio("Show", 0), 200);
            world.phone.play(world.studio.audio("Show", 1), 200);
            world.a.play("Show", 2, 100);
            world.pass();
            world.a.play("Show", 1, 300);
            world.phone.play(world.studio.audio("Show", 2), 400);
            world.settle();
            QCOMPARE(world.everywhere(0) + world.everywhere(1) + world.everywhere(2),
                     "200 200 200300 300 300400 400 400");
        }
    }

    void thousandsOfActionsInOneSecondGetThroughBothWays()
    {
        QFETCH_GLOBAL(SyncServer::Kind, kind);
        World world(kind);
        for (const char* title : {"One", "Two", "Three", "Four"})
            world.phone.subscribe(world.studio.publish(title, 600));
        world.syncPhone();
        world.a.logIn(world.server);
        world.sync(world.a);
        QJsonArray burst;
        for (int number = 0; number < 600; ++number) {
            for (const char* title : {"One", "Two"})
                burst.append(playAction(world, world.studio.audio(title, number), 3600, 0, title));
        }
        const QJsonValue second = burst.first().toObject().value("timestamp");
        for (QJsonValueRef action : burst) {
            QJsonObject timed = action.toObject();
            timed["timestamp"] = second;
            action = timed;
        }
        world.server.store().addActions(burst);
        world.pass();
        world.server.store().addActions({playAction(world, world.studio.audio("One", 5), 77, 0, "One")});
        QCOMPARE(world.sync(world.a).positions, 1200);
        QCOMPARE(world.a.progress("One", 5), "77");

        // Having uploaded something takes the phone past its own crowded second.
        world.phone.play(world.studio.audio("One", 6), 5);
        world.syncPhone();
        for (const char* title : {"Three", "Four"}) {
            const auto ids = must(await(world.a->library.itemIds({.feedId = world.a.feedOf(title)})));
            world.a.change([&](library::Tables& tables) { tables.states.setRead(ids, true); });
        }
        QCOMPARE(world.sync(world.a).sent, 1200);
        world.syncPhone();
        world.syncPhone();
        for (int number = 0; number < 600; ++number)
            QCOMPARE(world.phoneProgress("Three", number) + world.phoneProgress("Four", number), "playedplayed");
    }

    void episodesThatDifferOnlyInTheirQueryAreToldApart()
    {
        QFETCH_GLOBAL(SyncServer::Kind, kind);
        World world(kind);
        world.studio.publish("Show", 3, {}, "/get:it?episode={}&format=a/b");
        for (sandbox::Episode& episode : world.studio.shows["Show"].episodes)
            episode.guid.clear();
        world.phone.subscribe(world.studio.address("Show"));
        world.phone.play(world.studio.audio("Show", 1), 100);
        world.server.store().addActions({playAction(world, world.studio.audio("Show", 7), 700, 0)});
        world.a.logIn(world.server);
        world.b.logIn(world.server);
        world.settle();
        QJsonObject stranger = playAction(world, world.studio.audio("Show", 8), 800, 0);
        stranger["podcast"] = "https://a.example/stranger.xml";
        if (kind != SyncServer::Kind::OPodSync)
            world.server.store().addActions({stranger});
        world.a.play("Show", 2, 200);
        world.settle();
        QVERIFY(!world.server.site.log().contains("stranger"));
        QCOMPARE(world.b.progress("Show", 0) + world.b.progress("Show", 1) + world.b.progress("Show", 2),
                 "unplayed100200");
    }

    void aNewEpisodeIsFetchedForItsPositionAndALostOneOnlyOnce()
    {
        Listeners world;
        world.studio.addEpisode("Show");
        world.phone.refresh();
        world.phone.play(world.studio.audio("Show", 3), 100);
        world.server.store().addActions({playAction(world, "https://a.example/gone.mp3", 5, 0)});
        world.syncPhone();
        world.sync(world.a);
        QCOMPARE(world.a.progress("Show", 3), "100");
        world.studio.site.forgetRequests();
        world.sync(world.a);
        QVERIFY(world.studio.site.requests().isEmpty());
    }

    void aGuidThatTwoShowsShareReachesTheRightEpisode()
    {
        Listeners world;
        world.studio.publish("Zed");
        world.studio.shows["Zed"].episodes.last().guid = "id of Show 0";
        world.a.subscribe(world.studio.address("Zed"));
        world.settle();
        world.a.play("Zed", 0, 100);
        world.settle();
        QCOMPARE(world.phoneProgress("Zed", 0) + world.phoneProgress("Show", 0), "100unplayed");
    }

    void aPhoneThatHasFollowedAMoveFirstLosesNothing()
    {
        Listeners world;
        world.a.mark("Show", 0);
        world.sync(world.a);
        world.studio.move("Show");
        world.phone.refresh();
        world.studio.move("Show");
        world.phone.play(world.studio.audio("Show", 0), 100);
        world.settle();
        QCOMPARE(world.everywhere(0), "100 100 100");
        QCOMPARE(world.a.feedTitles(), {"Show"});
    }

    void fastPlayingDoesNotRunAheadOfTheClock()
    {
        Listeners world;
        world.a.change([id = world.a.episode("Show", 0).id](library::Tables& tables) {
            for (int position = 2; position < 3000; position += 2)
                tables.states.setPosition(id, position);
        });
        world.pass();
        world.phone.play(world.studio.audio("Show", 0), 100);
        world.settle();
        QCOMPARE(world.everywhere(0), "100 100 100");
    }
};

LATCHKEY_TEST(PhoneProgressTest)
#include "PhoneProgressTest.moc"
