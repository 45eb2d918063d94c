#include "core/base/Json.h"
#include "tests/support/MemberScene.h"

using namespace latchkey;
using namespace latchkey::test;
using library::AccessState;
using sandbox::MemberPublisher;
using sandbox::Reply;

class KeepingLoginsTest : public QObject {
    Q_OBJECT

private slots:
    void aFailedAttemptLeavesTheWorkingLoginAlone_data()
    {
        QTest::addColumn<QString>("attempt");
        for (const char* attempt :
             {"selective", "foreign credential", "token", "token reply", "address", "address reply", "browser",
              "password", "throttled token", "throttled reply", "ignored token", "ignored reply", "ignored password"})
            QTest::newRow(attempt) << attempt;
    }

    void aFailedAttemptLeavesTheWorkingLoginAlone()
    {
        QFETCH(QString, attempt);
        MemberScene scene("bearer");
        auto& [keyring, app, publisher, feed] = scene;
        const QByteArray teasers =
            "<rss xmlns:om='http://purl.org/rss/modules/membership/'><channel><item><title>Essay</title>"
            "<om:access>members-only</om:access></item></channel></rss>";
        VERIFY_OK(scene.logIn());
        const QString before = keyring.contents();
        QJsonObject selective = publisher.office.credentialFile();
        selective["type"] = "OM-VC-SD";
        const QMap<QString, QString> texts{
            {"selective", json::compact(selective)},
            {"foreign credential", json::compact(MemberPublisher({}).office.credentialFile())},
            {"token reply", R"({"access_token": "wrong-token"})"},
            {"throttled reply", R"({"access_token": "wrong-token"})"},
            {"ignored reply", R"({"access_token": "wrong-token"})"},
            {"address", publisher.site.url("/feed/om/wrong-token/")},
            {"address reply", json::compact({{"feed_url", publisher.site.url("/missing")}})}};
        if (attempt == "browser")
            publisher.site.reply("/oauth/token", Reply::json({{"access_token", "wrong-token"}}));
        if (attempt.startsWith("ignored"))
            publisher.site.intercept([&](const sandbox::Request& request, const Reply& reply) {
                const bool isWrong =
                    request.authorisation().contains("wrong") || request.authorisation().startsWith("Basic");
                return isWrong && request.path() == "/feed.xml" ? Reply{200, {}, teasers} : reply;
            });
        if (attempt.startsWith("throttled"))
            publisher.site.intercept([](const sandbox::Request& request, const Reply& reply) {
                return request.authorisation().contains("wrong") ? Reply{429} : reply;
            });

        QVERIFY(!(attempt == "browser" ? scene.logIn()
                  : attempt.endsWith("password")
                      ? await(app->members.withPassword(feed, "me", Secret("wrong-word")))
                      : await(app->members.withSecret(feed, Secret(texts.value(attempt, "wrong-token"))))));
        QCOMPARE(keyring.contents(), before);
        app.clock.advance(600);
        VERIFY_OK(scene.refresh());
        QCOMPARE(scene.access().state, AccessState::Identified);
    }

    void addingTheAddressOfALoginDoesNotDoubleIt()
    {
        MemberScene scene("url-token");
        VERIFY_OK(scene.logIn());
        QCOMPARE(scene.app.subscribe(scene.publisher.personalFeed()), scene.feed);
        QCOMPARE(scene.keyring.count(), 1);
    }

    void aBadCopyOfABundleDoesNotReplaceTheGoodOne()
    {
        MemberScene scene("vc-presentation");
        MemberPublisher aggregator({"vc-presentation"});
        scene.publisher.acceptBundlesOf(aggregator);
        VERIFY_OK(scene.refresh());
        QJsonObject bundle = aggregator.office.credentialFile({scene.publisher.site.url()});
        VERIFY_OK(await(scene.app->members.withSecret(scene.feed, Secret(json::compact(bundle)))));
        bundle["type"] = "OM-VC-SD";
        QVERIFY(!await(scene.app->members.withSecret(scene.feed, Secret(json::compact(bundle)))));
        scene.publisher.office.expireAccessTokens();
        VERIFY_OK(scene.refresh());
    }

    void aTokenRenewedDuringTheTrialIsTheOneThatIsKept()
    {
        MemberScene scene("bearer");
        bool isFirst = true;
        scene.publisher.site.intercept([&](const sandbox::Request& request, const Reply& reply) {
            if (request.path() == "/oauth/token" && std::exchange(isFirst, false))
                scene.publisher.office.expireAccessTokens();
            return reply;
        });
        VERIFY_OK(scene.logIn());
        QVERIFY(scene.publisher.office.honoursRefreshTokenIn(scene.keyring.contents()));
    }

    void rotatingAKeyKeepsTheOtherLogins_data()
    {
        QTest::addColumn<bool>("areSeparate");
        QTest::addColumn<bool>("byFeedToken");
        QTest::newRow("one membership") << false << false;
        QTest::newRow("one membership, with a feed token") << false << true;
        QTest::newRow("two memberships") << true << false;
    }

    void rotatingAKeyKeepsTheOtherLogins()
    {
        QFETCH(bool, areSeparate);
        QFETCH(bool, byFeedToken);
        MemberScene scene("dpop", {"hard"});
        auto& [keyring, app, publisher, feed] = scene;
        publisher.office.separatesLogins = areSeparate;
        VERIFY_OK(scene.logIn());
        const auto second = app.subscribe(publisher.site.url("/feed-2.xml"));
        VERIFY_OK(byFeedToken ? await(app->members.withSecret(second, Secret(publisher.secret())))
                              : await(app->members.inBrowser(second, app::startBrowser)));
        const QString before = scene.thumbprint();

        VERIFY_OK(await(app->keyRotation.rotate(feed)));
        app.restart();
        // Before any refresh, so that it goes by the addresses that are stored.
        VERIFY_OK(await(app->downloads.download(app.items(second).first().id)));
        app.clock.advance(7200);
        VERIFY_OK(await(app->refresher.refresh(second)));
        VERIFY_OK(scene.refresh());
        QVERIFY(scene.thumbprint() != before);
        QCOMPARE(publisher.devices.thumbprints(), QStringList{scene.thumbprint()});
        QCOMPARE(app.feed(second).credential == app.feed(feed).credential, !areSeparate && !byFeedToken);
        QCOMPARE(keyring.contents().count("\"d\":"), 1);
    }

    void aLoginThatMissedTheRotationFollowsLater()
    {
        MemberScene scene("dpop", {"hard"});
        auto& [keyring, app, publisher, feed] = scene;
        publisher.office.separatesLogins = true;
        VERIFY_OK(scene.logIn());
        const auto second = app.subscribe(publisher.site.url("/feed-2.xml"));
        VERIFY_OK(await(app->members.inBrowser(second, app::startBrowser)));
        publisher.site.intercept([&site = publisher.site](const sandbox::Request& request, const Reply& reply) {
            site.setDown(request.path() == "/om/rotate-device" && reply.status == 200);
            return reply;
        });
        VERIFY_OK(await(app->keyRotation.rotate(feed)));
        QCOMPARE(keyring.contents().count("\"d\":"), 2);
        VERIFY_CONTAINS(errorOf(await(app->keyRotation.rotate(feed))), "yet to take over");

        publisher.site.intercept({});
        publisher.site.setDown(false);
        app.restart();
        VERIFY_OK(await(app->refresher.refresh(second)));
        QCOMPARE(publisher.devices.thumbprints(), QStringList{scene.thumbprint()});
        QCOMPARE(keyring.contents().count("\"d\":"), 1);
    }

    void aMembersFeedThatRepeatsSomeTagsErasesNone()
    {
        for (const bool namesProvider : {true, false}) {
            MemberScene scene("bearer", {"soft"});
            scene.publisher.discovery.remove("sharing_policy");
            scene.publisher.extraElements = "<om:privacy>pseudonymous</om:privacy>";
            VERIFY_OK(scene.refresh());
            const QString provider =
                namesProvider ? "<om:provider>" + scene.publisher.site.url() + "</om:provider>" : QString();
            scene.publisher.site.serve(
                "/feed.xml", "text/xml",
                sandbox::Show{.extra = provider + "<om:tier id='new'>New</om:tier>"}.rss().toUtf8());
            VERIFY_OK(scene.logIn());
            const auto terms = access::Terms::of(scene.app.feed(scene.feed).membership);
            QCOMPARE(terms.sharing.maxDevices, 3);
            QCOMPARE(terms.privacy, access::Privacy::Pseudonymous);
            QCOMPARE(terms.labels.value("new"), "New");
        }
    }

    void aPersonalAddressIsAddedWithAProofWhereKeysAreCounted()
    {
        MemberScene scene("url-token", {"hard"});
        const auto personal = scene.app.subscribe(scene.publisher.personalFeed());
        VERIFY_OK(await(scene.app->refresher.refresh(personal)));
        QCOMPARE(scene.publisher.devices.thumbprints(), QStringList{scene.thumbprint()});
    }

    void aSkewedClockIsAllowedForAndExplained_data()
    {
        QTest::addColumn<QString>("method");
        QTest::addColumn<int>("skew");
        QTest::addColumn<QString>("words");
        QTest::newRow("behind") << "dpop" << 7200 << "behind that of 127.0.0.1 by 2 hour";
        QTest::newRow("ahead") << "dpop" << -600 << "ahead of that of 127.0.0.1 by 10 minute";
        QTest::newRow("presentation") << "vc-presentation" << 3 * 86'400 << "behind that of 127.0.0.1 by 3 day";
    }

    void aSkewedClockIsAllowedForAndExplained()
    {
        QFETCH(QString, method);
        QFETCH(int, skew);
        QFETCH(QString, words);
        useDecidingBrowser();
        const Keyring keyring;
        Installation app;
        const sandbox::Now now = [&] { return app.clock.now().addSecs(skew); };
        MemberPublisher publisher({.method = method, .now = now});
        publisher.site.intercept([&](const sandbox::Request&, const Reply& reply) {
            return reply.with("Date", QLocale::c().toString(now(), u"ddd, dd MMM yyyy HH:mm:ss 'GMT'").toLatin1());
        });
        const auto feed = app.subscribe(publisher.feed());
        VERIFY_OK(method == "dpop" ? await(app->members.inBrowser(feed, app::startBrowser))
                                   : await(app->members.withSecret(feed, Secret(publisher.secret()))));
        app.restart();
        publisher.office.expireAccessTokens();
        VERIFY_OK(await(app->refresher.refresh(feed)));
        QCOMPARE(app.feed(feed).access.state, AccessState::Identified);
        VERIFY_CONTAINS(app.feed(feed).access.notice.value_or(library::Notice()).text, words);

        app.clock.advance(std::exchange(skew, 0));
        VERIFY_OK(await(app->refresher.refresh(feed)));
        QVERIFY(!app.feed(feed).access.notice);
    }

    void aRefusedProofWithoutADateIsNotExpired()
    {
        useDecidingBrowser();
        const Keyring keyring;
        Installation app;
        MemberPublisher publisher({});
        const auto feed = app.subscribe(publisher.feed());
        VERIFY_OK(await(app->members.inBrowser(feed, app::startBrowser)));
        app.clock.advance(600);
        VERIFY_CONTAINS(errorOf(await(app->refresher.refresh(feed))), "date and time");
        QCOMPARE(app.feed(feed).access.state, AccessState::Identified);
    }

    void aTokenServersRetryAfterBinds()
    {
        MemberScene scene("bearer");
        MemberPublisher host({.method = "bearer"});
        sandbox::Server& site = scene.publisher.site;
        // On an origin of its own, so that the feed's wait does not stand in for it.
        scene.publisher.office.metadata["token_endpoint"] = host.site.url("/token");
        const Reply issued =
            Reply::json({{"access_token", "short-lived"}, {"refresh_token", "lasting"}, {"expires_in", 60}});
        host.site.reply("/token", issued);
        site.serve("/feed.xml", "text/xml", sandbox::Show{"Open to all"}.rss().toUtf8());
        VERIFY_OK(scene.logIn());

        host.site.reply("/token", Reply{429}.with("Retry-After", "600"));
        host.site.forgetRequests();
        for (int round = 0; round < 3; ++round) {
            scene.app.clock.advance(100);
            QVERIFY(scene.refresh().failedWith(Cause::Throttled));
            scene.app.restart();
        }
        QVERIFY(scene.logIn().failedWith(Cause::Throttled));
        QCOMPARE(host.site.requests().size(), 1);
        QCOMPARE(scene.access().state, AccessState::Identified);

        host.site.reply("/token", issued);
        scene.app.clock.advance(500);
        VERIFY_OK(scene.refresh());
    }

    void removingRevokesOnceItCannotBeUndone()
    {
        MemberScene scene;
        auto& [keyring, app, publisher, feed] = scene;
        VERIFY_OK(scene.logIn());
        const QString entries = keyring.contents();
        VERIFY_OK(await(app->removal.remove(feed)));
        VERIFY_OK(await(app->removal.purge(15)));
        VERIFY_OK(await(app->removal.restore(feed)));
        QVERIFY(publisher.office.honoursRefreshTokenIn(entries));

        // A keychain that is not there only puts it off.
        VERIFY_OK(await(app->removal.remove(feed)));
        keyring.stop();
        app.restart();
        QVERIFY(await(app->removal.purge(0)).failedWith(Cause::KeychainLocked));
        keyring.start();
        app.restart();
        VERIFY_OK(await(app->credentials.sweep()));
        QVERIFY(!publisher.office.honoursRefreshTokenIn(entries));
        QCOMPARE(keyring.count(), 0);
    }

    void aClientWithABasicSecretLogsInRenewsAndRevokes()
    {
        MemberScene scene;
        scene.publisher.office.demandsBasicClients = true;
        VERIFY_OK(scene.logIn());
        scene.app.restart();
        scene.app.clock.advance(7200);
        VERIFY_OK(scene.refresh());
        const QString entries = scene.keyring.contents();
        VERIFY_OK(await(scene.app->logins.disconnect(scene.feed)));
        QVERIFY(!scene.publisher.office.honoursRefreshTokenIn(entries));
    }
};

LATCHKEY_TEST(KeepingLoginsTest)
#include "KeepingLoginsTest.moc"
