#include "core/fediverse/KeptDrafts.h"
#include "core/fediverse/Object.h"
#include "tests/core/fediverse/HomeScene.h"
#include "tests/sandbox/Federation.h"
#include "tests/support/Samples.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::Reply;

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

    void pagesBothWaysWithoutAGap_data() { HomeScene::addKindRows(); }

    void pagesBothWaysWithoutAGap()
    {
        QFETCH(HomeScene::Kind, kind);
        HomeScene scene(kind);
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

    void followsDeletionsAndEdits_data() { HomeScene::addKindRows(); }

    void followsDeletionsAndEdits()
    {
        QFETCH(HomeScene::Kind, kind);
        HomeScene scene(kind);
        sandbox::HomeServer& home = scene.home;
        const QJsonObject deep = home.post("A", "regretted long ago");
        const QJsonObject misspelt = home.post("A", "teh");
        scene.caughtUp();
        for (int count = 0; count < 60; ++count)
            home.post("A", "filler");
        const QJsonObject boosted = home.post("A", "regretted boost");
        home.post("B", "", {{"reblog", boosted}});
        home.post("B", "quoting", {{"quote", QJsonObject{{"state", "accepted"}, {"quoted_status", boosted}}}});
        const QJsonObject newest = home.post("A", "regretted newest");
        QCOMPARE(scene.caughtUp().size(), 66);

        home.change(home.statuses[1].toObject(), {{"quote", QJsonObject{{"state", "deleted"}}}});
        for (const QJsonObject& status : {deep, boosted, newest})
            home.change(status);
        home.change(misspelt, {{"content", "the"}, {"edited_at", "2026-01-01T00:00:00Z"}});
        home.post("A", "afterwards");
        QCOMPARE(scene.caughtUp().first(3), QStringList({"afterwards", "quoting", "filler"}));
        home.site.forgetRequests();
        VERIFY_OK(await(scene.app->home.revisit(must(await(scene.app->timeline.ids())))));
        QCOMPARE(textsIn(scene.app).last(2), QStringList({"filler", "the"}));
        QVERIFY(home.site.requests("/api/v1/statuses").size() <= 2);
        scene.app.restart();
        QCOMPARE(filesHolding(scene.app.folder(), "regretted"), QStringList());
    }

    void goesBackPastADeletedPostAndAnOwnFirstOne_data() { HomeScene::addKindRows(); }

    void goesBackPastADeletedPostAndAnOwnFirstOne()
    {
        QFETCH(HomeScene::Kind, kind);
        HomeScene scene(kind);
        for (int count = 0; count < 130; ++count)
            scene.home.post("A", "filler");
        VERIFY_OK(await(scene.app->composer.send({"new", "own"})));
        scene.caughtUp();
        for (int count = 0; count < 2; ++count)
            scene.home.change(scene.home.statuses[38].toObject());
        while (must(await(scene.app->timeline.goBack())))
            ;
        VERIFY_OK(await(scene.app->home.revisit(must(await(scene.app->timeline.ids())))));
        scene.app.clock.advance(3600);
        VERIFY_OK(await(scene.app->home.revisit(must(await(scene.app->timeline.ids())))));
        QCOMPARE(textsIn(scene.app).size(), 129);
    }

    void aFailingServerDeletesNothingAndOneFailingPostStopsNothing()
    {
        HomeScene scene;
        const QJsonObject deleted = scene.home.post("A", "deleted");
        const QString broken = scene.home.post("A", "broken")["id"].toString();
        scene.caughtUp();
        scene.home.site.intercept([](const sandbox::Request&, const Reply&) { return Reply{404}; });
        QVERIFY(!await(scene.app->places.conversation(1)));
        QCOMPARE(textsIn(scene.app).size(), 2);
        scene.home.site.intercept({});
        scene.home.strays.insert(broken);
        scene.home.site.reply("/api/v1/statuses/" + broken, {500});
        scene.home.change(deleted);
        QCOMPARE(scene.caughtUp(), QStringList{"broken"});
    }

    void aPostThatSnacShowsAsItsBoostIsThereOnce()
    {
        HomeScene scene(HomeScene::Kind::Snac);
        const QJsonObject post = scene.home.post("A", "once");
        scene.caughtUp();
        scene.home.change(post, {{"reblog", post}, {"account", QJsonObject{{"acct", "b"}}}});
        QCOMPARE(scene.caughtUp(), QStringList{"once"});
        QCOMPARE(scene.app->statuses.find(1).boostedBy, "b");
    }

    void aPostThatIsOnlyLeftOutStays()
    {
        HomeScene scene;
        scene.home.post("A", "first");
        const QJsonObject dropped = scene.home.post("A", "second");
        scene.caughtUp();
        scene.home.strays.insert(dropped["id"].toString());
        QCOMPARE(scene.caughtUp(), QStringList({"second", "first"}));
    }

    void aFilterHoldsOnlyWhereAndWhileItApplies_data() { HomeScene::addKindRows(); }

    void aFilterHoldsOnlyWhereAndWhileItApplies()
    {
        QFETCH(HomeScene::Kind, kind);
        HomeScene scene(kind);
        const auto inHours = [&](int hours) {
            return scene.app.clock.now().addSecs(3600 * hours).toString(Qt::ISODate);
        };
        const auto post = [&](const char* text, const char* action, const char* context, int hours) {
            const QJsonObject filter{{"title", "T"},
                                     {"filter_action", action},
                                     {"context", QJsonArray{context}},
                                     {"expires_at", inHours(hours)}};
            scene.home.post("A", text, {{"filtered", QJsonArray{QJsonObject{{"filter", filter}}}}});
        };
        post("folded", "warn", "home", 1);
        post("over", "hide", "home", -1);
        post("elsewhere", "hide", "public", 1);
        post("hidden", "hide", "home", 1);
        scene.home.post("A", "keyword");
        const QJsonObject keyword{{"phrase", "keyword"},
                                  {"context", QJsonArray{"home"}},
                                  {"irreversible", true},
                                  {"expires_at", inHours(-1)}};
        scene.home.site.reply("/api/v1/filters",
                              Reply::of("application/json", QJsonDocument(QJsonArray{keyword}).toJson()));
        QCOMPARE(scene.caughtUp(), QStringList({"keyword", "elsewhere", "over", "folded"}));
        QCOMPARE(scene.app->timeline.show(1).post.filter, "T");
        QCOMPARE(scene.app->timeline.show(1, "thread").post.filter, "");
        scene.app.clock.advance(3601);
        QCOMPARE(textsIn(scene.app).size(), 5);
        QCOMPARE(scene.app->timeline.show(1).post.filter, "");
    }

    void aQuoteShowsOnlyWithItsAuthorsConsent()
    {
        HomeScene scene;
        const QJsonObject quoted = scene.home.post("A", "original");
        const QString html =
            R"(<p class="quote-inline">RE: <a href="https://a.example/1"><span>link</span></a></p><p>well</p>)";
        scene.home.post("B", html, {{"quote", QJsonObject{{"state", "revoked"}, {"quoted_status", quoted}}}});
        scene.home.post("B", html, {{"quote", quoted}});
        scene.home.post("B", html, {{"quote", QJsonObject{{"state", "accepted"}, {"quoted_status", quoted}}}});
        QCOMPARE(scene.caughtUp(), QStringList({"well", "well", "RE: link well", "original"}));
        for (int row = 0; row < 3; ++row)
            QCOMPARE(scene.app->statuses.find(scene.idAt(row)).quote.value("content").toString(),
                     row < 2 ? "original" : "");
    }

    void anOutboxsDeletedPostGoes()
    {
        sandbox::MemberPublisher publisher({});
        sandbox::Federation federation(publisher, sandbox::Federation::Pattern::Bearer);
        const QJsonObject kept = federation.publish("Kept");
        federation.publish("Withheld");
        const QJsonObject deleted = federation.publish("Deleted");
        Installation app;
        VERIFY_OK(await(app->actors.follow('@' + federation.handle())));
        app->composer.keep({fediverse::replyName(deleted["id"].toString()), "My answer"});
        publisher.site.reply(
            "/ap/outbox",
            Reply::json({{"orderedItems", QJsonArray{QJsonObject{{"type", "Create"}, {"object", kept}}}}}));
        publisher.site.reply("/ap/posts/1", {401});
        publisher.site.reply("/ap/posts/2", {410});
        VERIFY_OK(await(app->timeline.catchUp()));
        QCOMPARE(textsIn(app), QStringList({"Withheld", "Kept"}));
        QCOMPARE(app->composer.orphanedReply().value_or(fediverse::Draft()).text, "My answer");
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

    void aPostThatArrivesLateStandsAboveThoseAlreadyThere()
    {
        HomeScene scene;
        scene.home.post("A", "first");
        scene.home.post("A", "second");
        scene.caughtUp();
        scene.home.post("A", "late", {{"created_at", "2020-01-01T00:00:00Z"}});
        scene.home.post("A", "third");
        QCOMPARE(scene.caughtUp(), QStringList({"third", "late", "second", "first"}));
        QCOMPARE(scene.app->statuses.find(scene.idAt(1)).published.date().year(), 2020);

        const QJsonObject opened = scene.home.post("A", "opened", {{"created_at", "2020-01-01T00:00:00Z"}});
        VERIFY_OK(await(scene.app->places.conversationOfStatus(opened["id"].toString())));
        QCOMPARE(scene.caughtUp().indexOf("late"), 2);
    }

    void aPostFromTheFutureLiftsNoOther()
    {
        HomeScene scene;
        scene.home.post("A", "future", {{"created_at", "2999-01-01T00:00:00Z"}});
        QStringList expected;
        for (int number = 0; number < 50; ++number)
            expected.prepend(scene.home.post("A", QString::number(number))["content"].toString());
        scene.caughtUp();
        must(await(scene.app->timeline.goBack()));
        QCOMPARE(textsIn(scene.app).sliced(1), expected);
    }

    void filtersReachAQuoteAndSpareTheUsersOwnPosts()
    {
        HomeScene scene;
        const QJsonObject hiding{{"filter", QJsonObject{{"title", "Sport"}, {"filter_action", "hide"}}}};
        const QJsonObject filtered{{"filtered", QJsonArray{hiding}}};
        const QJsonObject quoted = scene.home.post("A", "two nil", filtered);
        scene.home.post("Listener", "own", filtered);
        scene.home.post("B", "quoting", {{"quote", QJsonObject{{"state", "accepted"}, {"quoted_status", quoted}}}});
        QCOMPARE(scene.caughtUp(), QStringList({"quoting", "own"}));
        QCOMPARE(fediverse::Post::fromJson(scene.app->timeline.show(scene.idAt(0)).post.quote).filter, "Sport");
    }

    void aWarningHoldsOnAPostWithoutText()
    {
        HomeScene scene;
        const QJsonObject quote{{"state", "accepted"}, {"quoted_status", scene.home.post("A", "two nil")}};
        const QJsonArray picture{QJsonObject{{"type", "image"}, {"url", scene.home.site.url("/a.png")}}};
        scene.home.post("B", "", {{"spoiler_text", "The result"}, {"quote", quote}});
        scene.home.post("B", "", {{"spoiler_text", "The result"}, {"media_attachments", picture}});
        scene.caughtUp();
        for (const int row : {0, 1}) {
            QCOMPARE(scene.app->timeline.show(scene.idAt(row)).post.warning, "The result");
            QCOMPARE(must(scene.app->composer.forReply(scene.idAt(row))).warning, "The result");
        }
    }

    void aDeletedPostTakesItsSoundAlongAndLeavesTheReplysDraft()
    {
        HomeScene scene;
        const QJsonArray sound{QJsonObject{{"type", "audio"}, {"url", scene.home.site.url("/a.mp3")}}};
        const QJsonObject post =
            scene.home.post("A", "regretted", {{"media_attachments", sound}, {"visibility", "private"}});
        scene.caughtUp();
        const library::ItemId episode = must(await(scene.app->timeline.episodeFor(1)));
        fediverse::Draft reply = must(scene.app->composer.forReply(1));
        reply.text = "My answer";
        scene.app->composer.keep(reply);
        scene.app->composer.keep({"new", "Begun", {}, "public"});
        scene.home.change(post);
        QCOMPARE(scene.caughtUp(), QStringList());
        scene.app.restart();
        QVERIFY(!scene.app->library.item(episode));
        QCOMPARE(filesHolding(scene.app.folder(), "regretted"), QStringList());
        QVERIFY(!scene.app->composer.orphanedReply());
        VERIFY_OK(await(scene.app->composer.send(scene.app->composer.keptOr(fediverse::Composer::forNewPost()))));
        VERIFY_OK(await(scene.app->composer.send(scene.app->composer.orphanedReply().value_or(fediverse::Draft()))));
        QVERIFY(scene.home.statuses.at(0)["text"] == "My answer" &&
                scene.home.statuses.at(0)["visibility"] == "private");
        QVERIFY(scene.home.statuses.at(1)["text"] == "Begun" && !scene.app->composer.orphanedReply());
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
