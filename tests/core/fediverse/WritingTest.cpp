#include "tests/core/fediverse/HomeScene.h"

using namespace latchkey;
using namespace latchkey::test;
using fediverse::Draft;
using sandbox::Reply;

class WritingTest : public QObject {
    Q_OBJECT

private slots:
    void aReplyNamesThoseWhoTookPartAndStaysAsPrivate()
    {
        HomeScene scene;
        const QJsonArray mentions{QJsonObject{{"acct", "listener"}}, QJsonObject{{"acct", "b@far.example"}}};
        const QJsonObject asked = scene.home.post(
            "A", "Well?", {{"mentions", mentions}, {"visibility", "private"}, {"spoiler_text", "Plans"}});
        scene.caughtUp();
        Draft draft = must(scene.app->composer.forReply(1));
        QCOMPARE(draft.text, "@a @b@far.example ");
        draft.text += "<Yes> & so";
        VERIFY_OK(await(scene.app->composer.send(draft)));
        const QJsonValue sent = scene.home.statuses.first();
        QVERIFY(sent["in_reply_to_id"] == asked["id"] && sent["visibility"] == "private" &&
                sent["spoiler_text"] == "Plans");
        QCOMPARE(textsOf(scene.app, must(await(scene.app->places.conversation(1))).posts),
                 QStringList({"Well?", "@a @b <Yes> & so"}));
        QCOMPARE(scene.app->composer.keptOr(must(scene.app->composer.forReply(1))).text, "@a @b@far.example ");
    }

    void aSecondTryNeverPostsTwice_data() { HomeScene::addKindRows(); }

    void aSecondTryNeverPostsTwice()
    {
        QFETCH(HomeScene::Kind, kind);
        HomeScene scene(kind);
        sandbox::HomeServer& home = scene.home;
        const QString text = "Again @b@far.example <3 :beer: https://a.example/1";
        const auto send = [&](const QString& words) {
            return await(scene.app->composer.send({"new", words, {}, "direct"}));
        };
        const auto kept = [&] { return scene.app->composer.keptOr(fediverse::Composer::forNewPost()).text; };
        VERIFY_OK(send(text));
        // Each is taken by the server, and then goes wrong.
        for (const Reply& failure : {Reply().with(Reply::Fault::Drop), Reply{502}, Reply::html("<p>Proxy</p>")}) {
            const qsizetype before = home.statuses.size();
            home.site.intercept([&](const sandbox::Request& request, const Reply& reply) {
                return request.method == "POST" ? failure : reply;
            });
            QVERIFY(!send(text));
            home.site.intercept({});
            scene.app.restart();
            QCOMPARE(kept(), text);
            VERIFY_OK(send(text));
            QCOMPARE(home.statuses.size(), before + 1);
            QCOMPARE(kept(), "");
        }
    }

    void aSecondTryKnowsAPostWhoseRenderingLacksWords()
    {
        HomeScene scene(HomeScene::Kind::GoToSocial);
        sandbox::HomeServer& home = scene.home;
        const Draft draft{"new", "```python\nprint\n```"};
        home.site.intercept([&](const sandbox::Request& request, const Reply& reply) {
            return request.method == "POST" ? Reply{504} : reply;
        });
        QVERIFY(!await(scene.app->composer.send(draft)));
        home.site.intercept({});
        home.change(home.statuses.first().toObject(), {{"content", "<pre class=language-python>print</pre>"}});
        VERIFY_OK(await(scene.app->composer.send(draft)));
        QCOMPARE(home.statuses.size(), 1);
    }

    void aSecondTryTouchesNoOtherPost()
    {
        HomeScene scene(HomeScene::Kind::GoToSocial);
        sandbox::HomeServer& home = scene.home;
        const auto loseOnTheWay = [&](const QString& text) {
            home.site.intercept([&](const sandbox::Request& request, const Reply& reply) {
                if (request.method == "POST")
                    home.statuses.removeFirst();
                return request.method == "POST" ? Reply{503} : reply;
            });
            QVERIFY(!await(scene.app->composer.send({"new", text})));
            home.site.intercept({});
        };
        for (const char* text : {"https://a.example/1", "Good", "@b@far.example"}) {
            loseOnTheWay(text);
            const qsizetype before = home.statuses.size();
            home.post("Listener", "Good morning");
            VERIFY_OK(await(scene.app->composer.send({"new", text})));
            QCOMPARE(home.statuses.size(), before + 2);
        }
        loseOnTheWay("At the fair");
        home.post("Listener", "At the fair");
        const Draft changed{"new", "My door code", {}, "direct"};
        VERIFY_CONTAINS(errorOf(await(scene.app->composer.send(changed))), "arrived after all");
        VERIFY_OK(await(scene.app->composer.send(changed)));
        QVERIFY(home.statuses.at(0)["visibility"] == "direct" && home.statuses.at(1)["content"] == "At the fair");
    }

    void aReplyIsNeverWiderThanIsKnownToBeMeant()
    {
        HomeScene scene(HomeScene::Kind::Snac);
        scene.home.post("A", "Of unknown reach", {{"visibility", QJsonValue()}, {"local_only", true}});
        scene.caughtUp();
        VERIFY_OK(await(scene.app->composer.send(must(scene.app->composer.forReply(1)))));
        const QJsonObject sent = scene.home.site.requests("/api/v1/statuses").last().json();
        QVERIFY(sent["visibility"] == "direct" && sent["local_only"] == true);
        VERIFY_CONTAINS(errorOf(await(scene.app->composer.send({"new", "Hello", {}, "private"}))), "followers only");
    }

    void countsLengthAsTheServerDoes()
    {
        HomeScene scene(HomeScene::Kind::GoToSocial);
        const fediverse::LengthRule rule = await(scene.app->composer.lengthRule());
        QCOMPARE(rule.limit, 5000);
        const QMap<QString, int> lengths{{"", 0},
                                         {"e\u0301 🇯🇵", 3},
                                         {"@ann@far.example hi", 7},
                                         {"a@b.example", 11},
                                         {"(https://a.example/" + QString(90, 'x') + ").", 26}};
        for (const auto& [text, length] : lengths.asKeyValueRange())
            QCOMPARE(rule.lengthOf({.text = text, .warning = "cw"}), length + 2);
        VERIFY_CONTAINS(errorOf(await(scene.app->composer.send({"new", QString(6000, 'x')}))), "character limit");
    }

    void editsAndDeletesOnlyOwnPosts_data() { HomeScene::addKindRows(); }

    void editsAndDeletesOnlyOwnPosts()
    {
        QFETCH(HomeScene::Kind, kind);
        HomeScene scene(kind);
        const QJsonArray picture{QJsonObject{{"id", "7"}, {"type", "image"}}};
        scene.home.post("A", "theirs");
        scene.home.post("Listener", "teh", {{"text", "teh"}, {"media_attachments", picture}});
        scene.caughtUp();
        QVERIFY(!await(scene.app->composer.forEdit(1)) && !await(scene.app->statuses.remove(1)));
        Draft draft = must(await(scene.app->composer.forEdit(2)));
        draft.text.replace("eh", "he");
        VERIFY_OK(await(scene.app->composer.send(draft)));
        QCOMPARE(textsIn(scene.app), QStringList({"the", "theirs"}));
        QCOMPARE(scene.app->statuses.find(2).attachments.size(), 1);
        const auto deleted = await(scene.app->statuses.remove(2));
        if (kind == HomeScene::Kind::Snac)
            VERIFY_CONTAINS(errorOf(deleted), "on its website");
        QCOMPARE(textsIn(scene.app).size(), scene.home.statuses.size());
        QCOMPARE(scene.home.statuses.size(), kind == HomeScene::Kind::Snac ? 2 : 1);
    }

    void anEditKeepsAWarningThatAnotherAppHasAdded()
    {
        HomeScene scene;
        const QJsonObject own = scene.home.post("Listener", "The end", {{"text", "The end"}});
        scene.caughtUp();
        scene.home.change(own, {{"spoiler_text", "Spoilers"}});
        QCOMPARE(must(await(scene.app->composer.forEdit(1))).warning, "Spoilers");
    }

    void votesOnceForWhatThePollTakes()
    {
        HomeScene scene;
        const QJsonObject asked = scene.home.post("A", "Which?", sandbox::HomeServer::poll({"X", "Y", "Z"}));
        scene.home.post("B", "", {{"reblog", asked}});
        scene.caughtUp();
        for (const QList<int>& choices : {QList<int>(), QList{3}, QList{-1}, QList{0, 1}})
            QVERIFY(!await(scene.app->statuses.vote(1, choices)));
        VERIFY_OK(await(scene.app->statuses.vote(1, {1})));
        const fediverse::Poll poll = scene.app->statuses.find(2).poll;
        QVERIFY(poll.hasVoted && poll.options[1].isChosen && poll.options[1].votes == 1 && poll.options[0].votes == 0);
        QVERIFY(!await(scene.app->statuses.vote(2, {0})));
        QCOMPARE(scene.home.site.requests("/api/v1/polls").size(), 1);
    }

    void loggingOutLeavesNoDraft()
    {
        HomeScene scene;
        scene.app->composer.keep({"new", "second thoughts"});
        VERIFY_OK(await(scene.app->account.logOut()));
        scene.app.restart();
        QCOMPARE(filesHolding(scene.app.folder(), "second thoughts"), QStringList());
    }
};

LATCHKEY_TEST(WritingTest)
#include "WritingTest.moc"
