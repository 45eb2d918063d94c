#include "tests/sandbox/Federation.h"
#include "tests/sandbox/HomeServer.h"
#include "tests/support/MemberScene.h"
#include "tests/support/Samples.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::Reply;

namespace {

QStringList textsIn(Installation& app)
{
    QStringList texts;
    for (const library::PostId id : must(await(app->timeline.ids()))) {
        const fediverse::Post post = app->timeline.show(id).post;
        texts << (post.title.isEmpty() ? post.content : post.title);
    }
    return texts;
}

struct HomeScene {
    HomeScene() { must(await(app->account.logInWithToken(home.site.url(), Secret(home.token)))); }

    Keyring keyring;
    sandbox::HomeServer home;
    Installation app;
};

} // namespace

class TimelineTest : public QObject {
    Q_OBJECT

private slots:
    void logsInWhereTheHandlesDomainIsNotTheServer()
    {
        const Keyring keyring;
        sandbox::HomeServer home;
        sandbox::Server domain;
        domain.reply("/.well-known/webfinger", Reply::redirect(home.site.url("/.well-known/webfinger"), 301));
        home.forgetsNextClient = true;
        useDecidingBrowser();
        Installation app;
        VERIFY_OK(await(app->account.logIn("@listener@" + QUrl(domain.url()).authority(), app::startBrowser)));
        QCOMPARE(home.site.requests("/api/v1/apps").size(), 2);
        const QString token = home.token;
        VERIFY_CONTAINS(keyring.contents(), token);
        QCOMPARE(filesHolding(app.folder(), token), QStringList());
        VERIFY_OK(await(app->account.logOut()));
        QVERIFY(home.token != token && keyring.count() == 0);
    }

    void pagesBothWaysWithoutAGap()
    {
        HomeScene scene;
        QStringList expected;
        const auto post = [&](int count) {
            for (; count > 0; --count)
                expected.prepend(scene.home.post("A", QString::number(expected.size()))["content"].toString());
        };
        post(90);
        VERIFY_OK(await(scene.app->timeline.catchUp()));
        QCOMPARE(textsIn(scene.app), expected.first(40));
        post(130);
        scene.app.restart();
        VERIFY_OK(await(scene.app->timeline.catchUp()));
        while (must(await(scene.app->timeline.goBack())))
            ;
        QCOMPARE(textsIn(scene.app), expected);
    }

    void skipsAMalformedStatusAndHonoursFilters()
    {
        HomeScene scene;
        const auto filtered = [](const char* action) {
            return QJsonObject{
                {"filtered",
                 QJsonArray{QJsonObject{{"filter", QJsonObject{{"title", "Sport"}, {"filter_action", action}}}}}}};
        };
        scene.home.post("A", "folded", filtered("warn"));
        scene.home.post("A", "hidden", filtered("hide"));
        scene.home.post("A", "no date", {{"created_at", QJsonArray()}});
        scene.home.statuses.prepend(7);
        scene.home.post("A", "Spoilers here", {{"filtered", QJsonValue()}});
        scene.home.site.reply(
            "/api/v1/filters",
            Reply::of("application/json",
                      "[{\"phrase\": \"spoilers\", \"context\": [\"home\"], \"irreversible\": true}]"));
        VERIFY_OK(await(scene.app->timeline.catchUp()));
        QCOMPARE(textsIn(scene.app), QStringList{"folded"});
        QCOMPARE(scene.app->timeline.show(1).post.filter, "Sport");
    }

    void aFailureKeepsTheCache()
    {
        HomeScene scene;
        scene.home.post("A", "kept");
        VERIFY_OK(await(scene.app->timeline.catchUp()));
        scene.home.token = sandbox::randomToken();
        VERIFY_CONTAINS(errorOf(await(scene.app->timeline.catchUp())), "Log in again");
        QVERIFY(scene.app->account.profile().isRevoked);
        VERIFY_OK(await(scene.app->account.logInWithToken(scene.home.site.url(), Secret(scene.home.token))));
        scene.home.site.reply("/api/v1/timelines/home", Reply::of("application/json", "[]", 206));
        VERIFY_CONTAINS(errorOf(await(scene.app->timeline.catchUp())), "in a moment");
        QCOMPARE(textsIn(scene.app), QStringList{"kept"});
    }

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

    void aByteThatIsNoUtf8CostsNoPost()
    {
        HomeScene scene;
        sandbox::MemberPublisher publisher({});
        sandbox::Federation federation(publisher, sandbox::Federation::Pattern::Bearer);
        const auto soil = [](const sandbox::Request& request, Reply reply) {
            if (request.path().startsWith("/ap") && reply.body.contains('{'))
                reply.body.insert(reply.body.indexOf('{') + 1, "\"key\": \"\xc7*V\",");
            return reply;
        };
        publisher.site.intercept(soil);
        scene.home.site.intercept(soil);
        federation.publish("From the outbox");
        scene.home.post("A", "From home");
        VERIFY_OK(await(scene.app->actors.follow('@' + federation.handle())));
        VERIFY_OK(await(scene.app->timeline.catchUp()));
        QCOMPARE(textsIn(scene.app).size(), 2);
    }

    void followsAnOutboxWithoutAnAccount()
    {
        sandbox::MemberPublisher publisher({});
        sandbox::Federation federation(publisher, sandbox::Federation::Pattern::Bearer);
        QStringList expected;
        const auto publish = [&](int count) {
            for (; count > 0; --count)
                expected.prepend(federation.publish(QString::number(expected.size()))["name"].toString());
        };
        publish(30);
        Installation app;
        VERIFY_OK(await(app->actors.follow('@' + federation.handle())));
        publish(50);
        VERIFY_OK(await(app->timeline.catchUp()));
        VERIFY_OK(await(app->timeline.goBack()));
        QCOMPARE(textsIn(app), expected);
        VERIFY_CONTAINS(errorOf(await(app->actors.follow("nobody" + federation.handle()))), "knows no account");
    }

    void refusesAnObjectFromAnotherOrigin()
    {
        QVERIFY(fediverse::readObject({{"id", "https://a.example/1"}}, QUrl("https://a.example/outbox")));
        for (const char* id : {"https://b.example/1", "http://a.example/1", "https://a.example:8443/1", ""})
            QVERIFY(!fediverse::readObject({{"id", id}}, QUrl("https://a.example/outbox")));
    }
};

LATCHKEY_TEST(TimelineTest)
#include "TimelineTest.moc"
