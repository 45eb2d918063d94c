#include "tests/core/fediverse/HomeScene.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::Reply;

class AllowanceTest : public QObject {
    Q_OBJECT

private slots:
    void respectsTheRateLimit()
    {
        for (const int status : {200, 429}) {
            HomeScene scene;
            const QByteArray reset = scene.app.clock.now().addSecs(300).toString(Qt::ISODateWithMs).toLatin1();
            scene.home.site.reply("/api/v1/timelines/home", Reply::of("application/json", "[]", status)
                                                                .with("X-RateLimit-Remaining", "0")
                                                                .with("X-RateLimit-Reset", reset));
            QCOMPARE(bool(await(scene.app->timeline.catchUp())), status == 200);
            scene.app.clock.advance(280);
            QVERIFY(await(scene.app->timeline.catchUp()).failedWith(Cause::Throttled));
            QCOMPARE(scene.home.site.requests("/api/v1/timelines").size(), 1);
        }
    }

    void aNarrowLimitOrAStumbleStopsNoReading()
    {
        HomeScene scene;
        scene.home.post("A", "first");
        scene.caughtUp();
        const auto limited = [&](int status, const char* left) {
            const QDateTime reset = scene.app.clock.now().addSecs(3600);
            return Reply{status}
                .with("X-RateLimit-Remaining", left)
                .with("X-RateLimit-Reset", reset.toString(Qt::ISODateWithMs).toLatin1());
        };
        const auto fetch = [&](const char* path) {
            return await(scene.app->client.fetch({.url = QUrl(scene.home.site.url(path))}));
        };
        scene.home.site.reply("/media_proxy/*", limited(429, "0"));
        scene.home.site.reply("/api/v1/statuses", limited(429, "0"));
        scene.home.site.reply("/api/v2/search", limited(503, "250"));
        for (int count = 0; count < 2; ++count) {
            QVERIFY(fetch("/media_proxy/1").failedWith(Cause::Throttled));
            QVERIFY(await(scene.app->composer.send({"new", "Hello"})).failedWith(Cause::Throttled));
            QVERIFY(await(scene.app->places.resolve("https://a.example/1")).failedWith(Cause::Server));
        }
        QCOMPARE(scene.home.site.requests("/media_proxy").size() + scene.home.site.requests("/api/v1/statuses").size(),
                 2);
        scene.home.post("A", "second");
        QCOMPARE(scene.caughtUp(), QStringList({"second", "first"}));

        scene.home.site.reply("/@a.rss", limited(429, "0"));
        QVERIFY(fetch("/@a.rss").failedWith(Cause::Throttled) && fetch("/@b.rss").failedWith(Cause::Throttled));
    }

    void checkingOldPostsLeavesRequestsForTheUser()
    {
        HomeScene scene;
        for (int count = 0; count < 40; ++count)
            scene.home.strays.insert(scene.home.post("A", "old")["id"].toString());
        const QSet<QString> dropped = std::exchange(scene.home.strays, {});
        scene.caughtUp();
        scene.home.strays = dropped;
        scene.home.allowance = 110;
        scene.caughtUp();
        VERIFY_OK(await(scene.app->home.revisit(must(await(scene.app->timeline.ids())))));
        QVERIFY2(scene.home.allowance >= 95, qPrintable(QString::number(scene.home.allowance.value_or(0))));
        VERIFY_OK(await(scene.app->composer.send({"new", "Hello"})));
    }
};

LATCHKEY_TEST(AllowanceTest)
#include "AllowanceTest.moc"
