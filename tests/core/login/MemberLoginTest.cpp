#include "core/base/Json.h"
#include "core/media/Player.h"
#include "tests/sandbox/Content.h"
#include "tests/support/MemberScene.h"
#include "tests/support/Samples.h"
#include "tests/support/SoundSink.h"

using namespace latchkey;
using namespace latchkey::test;
using library::AccessState;
using sandbox::MemberPublisher;
using sandbox::Reply;

class MemberLoginTest : public QObject {
    Q_OBJECT

private slots:
    void everyMethodOpensFeedEnclosureAndUnlock_data()
    {
        QTest::addColumn<QString>("method");
        QTest::addColumn<QString>("enforcement");
        for (const char* method : {"url-token", "http-basic", "bearer", "dpop", "vc-presentation"}) {
            QTest::addRow("%s", method) << method << "";
            QTest::addRow("%s with devices counted", method) << method << "hard";
        }
    }

    void everyMethodOpensFeedEnclosureAndUnlock()
    {
        QFETCH(QString, method);
        QFETCH(QString, enforcement);
        MemberScene scene(method, {enforcement});
        auto& [keyring, app, publisher, feed] = scene;
        QCOMPARE(scene.access().state, AccessState::Disconnected);
        QVERIFY(!refresh::isUnlocked(scene.item(0), app.clock.now()));
        VERIFY_OK(scene.logIn());
        QCOMPARE(scene.access().state, AccessState::Identified);
        QCOMPARE(nameOf(scene.access().method), method);
        QCOMPARE(scene.access().label, "Supporter");

        app.restart();
        QVERIFY(refresh::isUnlocked(scene.item(0), app.clock.now()));
        VERIFY_OK(await(app->downloads.download(scene.item(0).id)));
        VERIFY_OK(await(app->unlocker.unlock(scene.item(1).id)));
        VERIFY_OK(await(app->refresher.refresh(feed, refresh::Refresher::Mode::Unconditional)));
        VERIFY_CONTAINS(scene.item(1).content, "exactly where they drew it");
        VERIFY_CONTAINS(errorOf(await(app->unlocker.unlock(scene.item(3).id))), "does not include");
        QCOMPARE(publisher.devices.thumbprints(),
                 enforcement.isEmpty() ? QStringList() : QStringList{scene.thumbprint()});
        QCOMPARE(filesHolding(app.folder(), publisher.office.feedToken), QStringList());

        VERIFY_OK(await(app->logins.disconnect(feed)));
        QCOMPARE(keyring.count(), 0);
        QVERIFY(!scene.item(1).content.contains("drew it") && !refresh::isUnlocked(scene.item(1), app.clock.now()));
    }

    void renewsBeforeExpiryOnceForManyRequests()
    {
        MemberScene scene;
        auto& [keyring, app, publisher, feed] = scene;
        VERIFY_OK(scene.logIn());
        const auto items = app.items(feed);
        app.clock.advance(3590);
        publisher.site.forgetRequests();
        auto first = app->downloads.download(items[0].id);
        auto second = app->downloads.download(items[2].id);
        VERIFY_OK(scene.refresh());
        VERIFY_OK(await(std::move(first)));
        VERIFY_OK(await(std::move(second)));
        QCOMPARE(publisher.site.requests("/oauth/token").size(), 1);
        QCOMPARE(publisher.site.requests().first().path(), "/oauth/token");
    }

    void aDroppedRequestDoesNotLoseTheRotatedRefreshToken()
    {
        MemberScene scene;
        VERIFY_OK(scene.logIn());
        const QString before = scene.keyring.contents();
        scene.app.clock.advance(7200);
        scene.publisher.site.forgetRequests();
        {
            const auto dropped = scene.app->refresher.refresh(scene.feed);
            while (scene.publisher.site.requests("/oauth/token").isEmpty())
                QCoreApplication::processEvents();
        }
        EVENTUALLY(scene.keyring.contents() != before);
        scene.app.restart();
        VERIFY_OK(scene.refresh());
    }

    void renewsInTheMiddleOfAnEpisode()
    {
        SoundSink sink;
        MemberScene scene;
        VERIFY_OK(scene.logIn());
        media::Player player(scene.app->library, scene.app->episodes);
        player.play(scene.item(0).id);
        EVENTUALLY(sink.hears(440));
        scene.publisher.office.expireAccessTokens();
        scene.publisher.office.changeNonce();
        scene.publisher.site.forgetRequests();
        player.seek(580);
        EVENTUALLY(sink.hears(660));
        QVERIFY(!scene.publisher.site.requests("/oauth/token").isEmpty());
    }

    void aRefusedRenewalIsTriedOnceAndKeepsTheKey()
    {
        MemberScene scene;
        VERIFY_OK(scene.logIn());
        const QString key = scene.thumbprint();
        scene.publisher.office.isMember = false;
        scene.publisher.site.forgetRequests();
        QVERIFY(!scene.refresh());
        QCOMPARE(scene.publisher.site.requests().size(), 2);
        QCOMPARE(scene.access().state, AccessState::Expired);
        scene.publisher.office.isMember = true;
        VERIFY_OK(scene.logIn());
        QCOMPARE(scene.thumbprint(), key);
    }

    void aRefusalWithAFeedIsALapse()
    {
        MemberScene scene("url-token");
        VERIFY_OK(scene.logIn());
        scene.publisher.office.isMember = false;
        VERIFY_CONTAINS(errorOf(scene.refresh()), "lapsed");
        QCOMPARE(scene.access().state, AccessState::Expired);
        QVERIFY(scene.item(0).enclosure);
    }

    void aCancelledLoginChangesNothing()
    {
        MemberScene scene;
        useDecidingBrowser(false);
        VERIFY_CONTAINS(errorOf(scene.logIn()), "cancelled");
        QCOMPARE(scene.keyring.count(), 0);
        QCOMPARE(scene.access().state, AccessState::Disconnected);
    }

    void aBadDiscoveryDocumentStopsTheLoginAndNotTheFeed()
    {
        MemberScene scene;
        scene.publisher.discovery["provider"] = "https://elsewhere.example";
        VERIFY_CONTAINS(errorOf(scene.logIn()), "mismatch");
        scene.publisher.site.reply("/.well-known/open-membership", Reply::of("application/json", "{\"provider\": "));
        VERIFY_CONTAINS(errorOf(await(scene.app->members.withSecret(scene.feed, Secret(scene.publisher.secret())))),
                        "malformed");
        QVERIFY(!scene.publisher.site.log().contains(scene.publisher.office.feedToken.toLatin1()));
        VERIFY_OK(scene.refresh());
        VERIFY_CONTAINS(scene.app.feed(scene.feed).membership.problem, "malformed");
    }

    void theDiscoveryDocumentIsCachedForADay()
    {
        MemberScene scene;
        VERIFY_OK(scene.refresh());
        QCOMPARE(scene.publisher.site.requests("/.well-known").size(), 1);
        scene.app.clock.advance(90'000);
        VERIFY_OK(scene.refresh());
        QCOMPARE(scene.publisher.site.requests("/.well-known").size(), 2);
    }

    void noOtherOriginOrFeedGetsTheLogin()
    {
        MemberScene scene;
        auto& [keyring, app, publisher, feed] = scene;
        VERIFY_OK(scene.logIn());
        sandbox::Server other;
        publisher.site.reply("/media/*", Reply::redirect(other.serve("/audio", "audio/wav", sandbox::melody(1, 1))));
        VERIFY_OK(await(app->downloads.download(scene.item(0).id)));
        const QString claim = "<rss><channel><om:provider>" + publisher.site.url() +
                              "</om:provider><om:authMethod>dpop</om:authMethod></channel></rss>";
        const auto impostor = app.subscribe(other.serve("/feed", "text/xml", claim.toUtf8()));
        QVERIFY(!await(app->members.withShortcut(impostor)));
        QVERIFY(!other.log().contains("authorization") && !other.log().contains("dpop"));
    }

    void aSecondFeedOnTheProvidersOriginSharesTheLoginOnRequest()
    {
        MemberScene scene;
        auto& [keyring, app, publisher, feed] = scene;
        VERIFY_OK(scene.logIn());
        const auto second = app.subscribe(publisher.site.url("/feed-2.xml"));
        QCOMPARE(app.feed(second).access.state, AccessState::Disconnected);
        VERIFY_OK(await(app->members.withShortcut(second)));
        VERIFY_OK(await(app->logins.disconnect(feed)));
        app.clock.advance(7200);
        VERIFY_OK(await(app->downloads.download(app.items(second).first().id)));
        VERIFY_OK(await(app->logins.disconnect(second)));
        QCOMPARE(keyring.count(), 0);
    }

    void aFeedWithNoPublicFaceCanBeLoggedInTo()
    {
        MemberScene scene;
        const auto gated = scene.app.subscribe(scene.publisher.site.url("/feed/members"));
        QCOMPARE(scene.app.feed(gated).access.state, AccessState::Disconnected);
        VERIFY_OK(await(scene.app->members.inBrowser(gated, app::startBrowser)));
        QCOMPARE(scene.app.items(gated).size(), 5);
    }

    void aPersonalAddressIsExchangedWhereTheEnclosureNeedsAToken()
    {
        MemberScene scene("bearer");
        auto& [keyring, app, publisher, feed] = scene;
        const sandbox::Show show{"Personal",
                                 {},
                                 {},
                                 {},
                                 {},
                                 "<om:provider>" + publisher.site.url() + "</om:provider>",
                                 {{"1", "One", {}, publisher.site.url("/media/1.wav")}}};
        const auto personal =
            app.subscribe(publisher.site.serve(QUrl(publisher.personalFeed()).path(), "text/xml", show.rss().toUtf8()));
        VERIFY_OK(await(app->downloads.download(app.items(personal).first().id)));
        QCOMPARE(publisher.site.requests("/api/token").size(), 1);
    }

    void anUnlockThatNamesTheTokenEndpointFetchesTheFeedAgain()
    {
        MemberScene scene("bearer");
        auto& [keyring, app, publisher, feed] = scene;
        publisher.site.route("/feed/om/*", [&](const sandbox::Request& request) {
            const QByteArray text =
                request.authorisation().isEmpty() ? "" : "<content:encoded>All of it</content:encoded>";
            return Reply::of("text/xml", "<rss><channel><om:provider>" + scene.publisher.site.url().toUtf8() +
                                             "</om:provider><om:unlock>/api/token</om:unlock>"
                                             "<item><guid>1</guid><om:access>locked</om:access>" +
                                             text + "</item></channel></rss>");
        });
        const auto personal = app.subscribe(publisher.personalFeed());
        VERIFY_OK(await(app->unlocker.unlock(app.items(personal).first().id)));
        QCOMPARE(app.items(personal).first().content, "All of it");
    }

    void aRevokedCredentialIsNotPresented()
    {
        MemberScene scene("vc-presentation");
        VERIFY_OK(scene.logIn());
        scene.publisher.office.isMember = false;
        VERIFY_CONTAINS(errorOf(scene.refresh()), "revoked");
        QCOMPARE(scene.publisher.site.requests("/om/verify").size(), 1);
        QCOMPARE(scene.access().state, AccessState::Expired);
    }

    void aSelectiveCredentialIsKeptAndNeverSent()
    {
        MemberScene scene("vc-presentation");
        QJsonObject file = scene.publisher.office.credentialFile();
        file["type"] = "OM-VC-SD";
        VERIFY_CONTAINS(errorOf(await(scene.app->members.withSecret(scene.feed, Secret(json::compact(file))))),
                        "cannot be presented");
        VERIFY_CONTAINS(scene.keyring.contents(), "OM-VC-SD");
        QVERIFY(scene.publisher.site.requests("/om/verify").isEmpty());
    }

    void aBundleGetsATokenAndAKeyPerPublisher()
    {
        const Keyring keyring;
        MemberPublisher aggregator({"vc-presentation"});
        MemberPublisher first({"vc-presentation", {"hard"}});
        MemberPublisher second({"vc-presentation", {"hard"}});
        MemberPublisher distrusting({"vc-presentation"});
        MemberPublisher outside({"vc-presentation"});
        for (MemberPublisher* publisher : {&first, &second, &outside})
            publisher->acceptBundlesOf(aggregator);
        const Secret bundle(json::compact(
            aggregator.office.credentialFile({first.site.url(), second.site.url(), distrusting.site.url()})));
        Installation app;
        VERIFY_OK(await(app->members.withSecret(app.subscribe(first.feed()), bundle)));
        VERIFY_OK(await(app->members.withShortcut(app.subscribe(second.feed()))));
        QCOMPARE(QSet({first.devices.thumbprints().value(0), second.devices.thumbprints().value(0), QString()}).size(),
                 3);
        first.site.forgetRequests();
        await(app->refresher.refreshAll());
        QVERIFY(first.site.requests("/om/verify").isEmpty());
        for (MemberPublisher* publisher : {&distrusting, &outside}) {
            VERIFY_CONTAINS(errorOf(await(app->members.withSecret(app.subscribe(publisher->feed()), bundle))),
                            "not part of the bundle");
            QVERIFY(publisher->site.requests("/om/verify").isEmpty());
        }
    }
};

LATCHKEY_TEST(MemberLoginTest)
#include "MemberLoginTest.moc"
