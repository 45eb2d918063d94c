#include "app/BrowserCommand.h"
#include "tests/core/sync/World.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/PodPassPublisher.h"
#include "tests/support/Browsers.h"

using namespace latchkey;
using namespace latchkey::test;

class PhoneFeedsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addServerRows(); }

    void aFirstSyncJoinsBothSidesShowsAndDeletesNothing()
    {
        QFETCH_GLOBAL(SyncServer::Kind, kind);
        World world(kind);
        const QString dropped = world.studio.publish("Desk");
        world.a.subscribe(dropped);
        world.phone.subscribe(dropped);
        world.phone.subscribe(world.studio.publish("Phone"));
        world.syncPhone();
        world.phone.unsubscribe(dropped);
        world.syncPhone();
        world.syncPhone();
        VERIFY_CONTAINS(
            errorOf(await(world.a->serverSync.logIn(world.server.site.url(), SyncServer::user, Secret("wrong")))),
            "did not accept");
        world.a.logIn(world.server);
        QCOMPARE(world.sync(world.a).added, 1);
        world.settle();
        QCOMPARE(world.a.feedTitles().join(u' '), "Desk Phone");
        QCOMPARE(world.phone.subscriptions().size(), 2);

        sandbox::Phone tablet(
            world.server, [&](QString& address) { return world.studio.fetch(address); },
            [&] { return world.clock.now(); }, "tablet");
        tablet.subscribe(world.studio.publish("Tablet"));
        tablet.sync();
        world.settle();
        tablet.sync();
        QCOMPARE(world.a.feedTitles().join(u' '), "Desk Phone Tablet");
        QCOMPARE(tablet.subscriptions(), world.phone.subscriptions());
        QCOMPARE(tablet.subscriptions().size(), 3);
    }

    void aMoveIsNoRemovalAndActionsUnderEitherAddressArrive()
    {
        QFETCH_GLOBAL(SyncServer::Kind, kind);
        World world(kind);
        world.phone.subscribe(world.studio.publish("Show"));
        world.a.logIn(world.server);
        world.b.logIn(world.server);
        world.settle();
        world.phone.play(world.studio.audio("Show", 0), 100);
        const QString moved = world.studio.move("Show");
        must(await(world.a->refresher.refresh(world.a.feedOf("Show"))));
        QCOMPARE(world.a.feed(world.a.feedOf("Show")).url, moved);
        world.a.play("Show", 1, 200);
        world.sync(world.a);
        world.settle();
        QCOMPARE(world.a.progress("Show", 0) + world.phoneProgress("Show", 0) + world.phoneProgress("Show", 1),
                 "100100200");

        world.phone.refresh();
        world.phone.play(world.studio.audio("Show", 2), 300);
        world.c.subscribe(moved);
        world.c.logIn(world.server);
        world.settle();
        must(await(world.b->refresher.refresh(world.b.feedOf("Show"))));
        world.settle();
        for (const Machine* machine : {&world.a, &world.b, &world.c})
            QCOMPARE(machine->everything(), "Show/{}; Show 2@300; Show 1@200; Show 0@100; queue ");
        QCOMPARE(world.phone.subscriptions(), {moved});
        // gpodder.net passes on no removal of an address that it does not list.
        if (kind != SyncServer::Kind::Gpodder) {
            world.phone.unsubscribe(moved);
            world.settle();
            QCOMPARE(world.a.feedTitles() + world.c.feedTitles(), QStringList());
        }
    }

    void anAddressThatTheServerRewritesStaysOneFeed()
    {
        QFETCH_GLOBAL(SyncServer::Kind, kind);
        World world(kind);
        world.a.subscribe(world.studio.publish("Show", 3, "/users/cloud:users:1/sounds.rss?list=a/b"));
        world.a.logIn(world.server);
        world.settle();
        world.b.logIn(world.server);
        world.phone.play(world.studio.audio("Show", 0), 100);
        world.settle();
        QCOMPARE(world.a.everything(), "Show/{}; Show 0@100; queue ");
        QCOMPARE(world.b.everything(), world.a.everything());
        world.a.remove("Show");
        world.settle();
        QCOMPARE(world.phone.subscriptions() + world.a.feedTitles() + world.b.feedTitles(), QStringList());
    }

    void whateverTheServerMakesOfAnAddressIsLearnt()
    {
        QFETCH_GLOBAL(SyncServer::Kind, kind);
        World world(kind);
        const QString own = world.studio.publish("Show");
        const QByteArray other = world.studio.publish("Renamed").toUtf8();
        world.server.site.intercept([&](const sandbox::Request& request, sandbox::Reply reply) {
            if (request.method == "POST" && request.body.contains(own.toUtf8()))
                return sandbox::Reply::json({{"update_urls", QJsonArray() << QJsonArray{own, QString(other)}}});
            reply.body.replace(own.toUtf8(), other);
            return reply;
        });
        world.a.subscribe(own);
        world.a.logIn(world.server);
        world.settle();
        QCOMPARE(world.a.feedTitles(), {"Show"});
    }

    void theLaterOfTwoOppositeChangesWins()
    {
        QFETCH_GLOBAL(SyncServer::Kind, kind);
        for (const bool oursIsLater : {true, false}) {
            World world(kind);
            const QString show = world.studio.publish("Show");
            world.a.subscribe(show);
            world.a.logIn(world.server);
            world.settle();
            world.phone.unsubscribe(show);
            world.syncPhone();
            for (const bool isOurs : {!oursIsLater, oursIsLater}) {
                isOurs ? world.a.remove("Show") : world.phone.subscribe(show);
                world.syncPhone();
            }
            world.settle();
            QCOMPARE(world.a.feedTitles().size(), oursIsLater ? 0 : 1);
            QCOMPARE(world.phone.subscriptions().size(), oursIsLater ? 0 : 1);
        }
    }

    void anEmptiedServerIsFilledAgain()
    {
        QFETCH_GLOBAL(SyncServer::Kind, kind);
        World world(kind);
        world.a.subscribe(world.studio.publish("Show"));
        world.a.play("Show", 0, 100);
        world.a.logIn(world.server);
        world.settle();
        world.server.empty();
        QCOMPARE(world.sync(world.a).removed, 0);
        world.b.logIn(world.server);
        world.sync(world.b);
        QCOMPARE(world.b.progress("Show", 0), "100");
    }

    void membersEpisodesTravelAndTheServerSeesNoSecret()
    {
        QFETCH_GLOBAL(SyncServer::Kind, kind);
        World world(kind);
        const sandbox::PlainPublisher plain;
        sandbox::PodPassPublisher network;
        const QString show = network.publicFeed("shop-talk");
        for (Machine* machine : {&world.a, &world.b}) {
            machine->subscribe(plain.personalFeed());
            const auto payload =
                must(access::podpass::parsePayload(network.issueMessage("shop-talk")["podPassID"].toObject(), {}));
            must(await((*machine)->podPass.identify(machine->subscribe(show), payload)));
            machine->logIn(world.server);
        }
        world.settle();
        world.server.site.setDown(true);
        for (const char* title : {"Shop Talk", "Back Kitchen"}) {
            for (const library::ItemRecord& item : world.a.items(world.a.feedOf(title)))
                world.a.change(
                    [&](library::Tables& tables) { tables.states.setPosition(item.id, 10.0 + double(item.id)); });
        }
        QVERIFY(!await(world.a->serverSync.run()));
        world.a.restart();
        QVERIFY(!world.a->serverSync.status().failure.isEmpty());
        world.server.site.setDown(false);
        world.settle();
        QCOMPARE(world.a->serverSync.status().failure, "");
        QVERIFY(world.b->serverSync.status().received > 0);
        QCOMPARE(world.b.everything().section("Shop Talk/", 1), world.a.everything().section("Shop Talk/", 1));
        for (const QString& secret : {plain.token, QString("kitchen"), QString("members"), network.token("shop-talk")})
            QVERIFY2(!world.server.site.log().contains(secret.toLatin1()), qPrintable(secret));

        world.phone.unsubscribe(show);
        world.syncPhone();
        VERIFY_CONTAINS(world.sync(world.a).warnings.join(u' '), "would delete its login");
        world.settle();
        QCOMPARE(world.a.feedTitles().size(), 2);
        QCOMPARE(world.phone.subscriptions(), QStringList());
    }

    void nextcloudLogsInInTheBrowserAndForgetsThePasswordAfterwards()
    {
        QFETCH_GLOBAL(SyncServer::Kind, kind);
        World world(kind);
        useDecidingBrowser();
        const auto account =
            await(world.a->serverSync.askBrowser(world.server.site.url("/index.php/apps/files/"), app::startBrowser));
        if (kind == SyncServer::Kind::Gpodder) {
            VERIFY_CONTAINS(errorOf(account), "Give your user name and password");
            return;
        }
        VERIFY_OK(await(world.a->serverSync.logInWithAppPassword(must(account))));
        world.phone.subscribe(world.studio.publish("Show"));
        world.settle();
        QCOMPARE(world.a.feedTitles(), {"Show"});
        VERIFY_CONTAINS(world.keyring.contents(), world.server.appPassword);
        VERIFY_OK(await(world.a->serverSync.logOut()));
        QCOMPARE(world.server.appPassword, "");
        QCOMPARE(world.keyring.count(), 0);
    }

    void whatVersion010HadNotSentGoesOutWithoutItsMoves()
    {
        QFETCH_GLOBAL(SyncServer::Kind, kind);
        World world(kind);
        const QString before = world.studio.publish("Moved");
        const QString dropped = world.studio.publish("Dropped");
        world.phone.subscribe(before);
        world.phone.subscribe(dropped);
        world.syncPhone();
        for (const QString& address : {before, dropped})
            world.server.change("latchkey", address, true);
        world.syncPhone();
        const QString after = world.studio.move("Moved");
        world.a.subscribe(after);
        world.a.logIn(world.server);
        world.a.change([&, now = world.clock.now().toSecsSinceEpoch()](library::Tables& tables) {
            tables.database.runScript("DELETE FROM feed_fields; DELETE FROM feed_names");
            tables.settings.set("local/sync/subscriptions", QString::number(now - 50));
            tables.database.run("INSERT INTO subscription_changes VALUES (?1, 0, ?4), (?2, 1, ?4), (?3, 0, ?4 + 5)",
                                before, after, dropped, now);
        });
        world.settle();
        QCOMPARE(world.a.feedTitles(), {"Moved"});
        QCOMPARE(world.phone.subscriptions(), {before});
    }
};

LATCHKEY_TEST(PhoneFeedsTest)
#include "PhoneFeedsTest.moc"
