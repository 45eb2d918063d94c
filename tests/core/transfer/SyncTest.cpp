#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/PodPassPublisher.h"
#include "tests/sandbox/SyncServer.h"
#include "tests/support/Installation.h"
#include "tests/support/Keyring.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::SyncServer;

namespace {

struct SyncScene {
    explicit SyncScene(SyncServer::Kind kind) : server(kind, [this] { return a.clock.now(); }) {}

    void logIn(Installation& app)
    {
        must(await(app->sync.logIn(server.site.url(), SyncServer::user, Secret(SyncServer::password))));
    }
    void pass()
    {
        a.clock.advance(10);
        b.clock.advance(10);
    }
    void syncBoth()
    {
        for (Installation* app : {&a, &b, &a}) {
            pass();
            must(await((*app)->sync.run()));
        }
    }
    void play(Installation& app, const QString& address, int row, double position)
    {
        pass();
        const auto item = app.items(app->subscriber.find(Secret(address)))[row].id;
        app.change([&](library::Tables& tables) {
            position < 0 ? void(tables.states.setRead({item}, true)) : tables.states.setPosition(item, position);
        });
    }

    Keyring keyring;
    Installation a;
    Installation b;
    SyncServer server;
};

QString progressIn(Installation& app)
{
    QStringList lines;
    for (const library::FeedRecord& feed : app->library.feeds()) {
        lines << feed.title;
        for (const library::ItemRecord& item : app.items(feed.id)) {
            if (item.state.read || item.state.position > 0)
                lines << (item.state.read ? "played" : QString::number(item.state.position));
        }
    }
    return lines.join(", ");
}

} // namespace

class SyncTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<SyncServer::Kind>("kind");
        QTest::newRow("gpodder") << SyncServer::Kind::Gpodder;
        QTest::newRow("nextcloud") << SyncServer::Kind::Nextcloud;
    }

    void twoInstallationsConvergeAndTheServerSeesNoSecret()
    {
        QFETCH_GLOBAL(SyncServer::Kind, kind);
        SyncScene scene(kind);
        auto& [keyring, a, b, server] = scene;
        const sandbox::PlainPublisher plain;
        sandbox::PodPassPublisher network;
        const QString show = network.publicFeed("shop-talk");
        const QString garden = network.publicFeed("night-garden");
        a.subscribe(plain.openPodcast());
        b.subscribe(garden);
        for (Installation* app : {&a, &b}) {
            app->subscribe(plain.personalFeed());
            must(await((*app)->podPass.identify(
                app->subscribe(show),
                must(access::podpass::parsePayload(network.issueMessage("shop-talk")["podPassID"].toObject(), {})))));
            scene.logIn(*app);
        }
        scene.syncBoth();

        server.site.setDown(true);
        scene.play(b, plain.openPodcast(), 0, 10);
        scene.play(a, plain.openPodcast(), 0, 20);
        scene.play(a, plain.openPodcast(), 1, 30);
        scene.play(b, plain.openPodcast(), 1, -1);
        scene.play(a, show, 0, 50);
        scene.play(b, show, 1, 60);
        must(await(a->removal.remove(a->subscriber.find(Secret(garden)))));
        b.subscribe(plain.blogPage());
        QVERIFY(!await(a->sync.run()));
        a.restart();
        server.site.setDown(false);
        scene.syncBoth();
        QCOMPARE(progressIn(a), "Back Kitchen, Field Notes, Harbour Lights, 20, played, Shop Talk, 50, 60");
        QCOMPARE(progressIn(b), progressIn(a));

        scene.play(a, plain.personalFeed(), 0, 5);
        scene.syncBoth();
        for (const QString& secret : {plain.token, QString("kitchen"), QString("members/"), network.token("shop-talk")})
            QVERIFY2(!server.site.log().contains(secret.toLatin1()), qPrintable(secret));
    }

    void theLaterOfTwoOppositeChangesWins()
    {
        QFETCH_GLOBAL(SyncServer::Kind, kind);
        const sandbox::PlainPublisher plain;
        for (const bool oursIsLater : {true, false}) {
            SyncScene scene(kind);
            const auto feed = scene.a.subscribe(plain.openPodcast());
            scene.logIn(scene.a);
            must(await(scene.a->sync.run()));
            for (const bool isOurs : {!oursIsLater, oursIsLater}) {
                scene.pass();
                if (isOurs)
                    must(await(scene.a->removal.remove(feed)));
                else
                    scene.server.change("latchkey", plain.openPodcast(), true);
            }
            must(await(scene.a->sync.run()));
            QCOMPARE(scene.a->library.feeds().size(), oursIsLater ? 0 : 1);
            QCOMPARE(scene.server.subscriptions("latchkey").size(), oursIsLater ? 0 : 1);
        }
    }

    void aFirstSyncTakesThePhonesFeedsAndDeletesNothing()
    {
        QFETCH_GLOBAL(SyncServer::Kind, kind);
        SyncScene scene(kind);
        const sandbox::PlainPublisher plain;
        const QString blog = plain.site.url("/blog/atom.xml");
        scene.a.subscribe(blog);
        scene.pass();
        scene.server.change("phone", blog, false);
        scene.server.change("phone", plain.openPodcast(), true);
        scene.server.act({{"podcast", plain.openPodcast()},
                          {"episode", plain.site.url("/harbour/audio/1.wav")},
                          {"action", "PLAY"},
                          {"position", 33},
                          {"total", 90},
                          {"timestamp", "2026-01-01T09:00:00"}});
        VERIFY_CONTAINS(errorOf(await(scene.a->sync.logIn(scene.server.site.url(), SyncServer::user, Secret("wrong")))),
                        "did not accept");
        scene.logIn(scene.a);
        must(await(scene.a->sync.run()));
        QCOMPARE(progressIn(scene.a), "Field Notes, Harbour Lights, 33");
        QCOMPARE(scene.server.subscriptions("phone").size(), 2);
    }
};

LATCHKEY_TEST(SyncTest)
#include "SyncTest.moc"
