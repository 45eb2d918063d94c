#include "tests/sandbox/Content.h"
#include "tests/sandbox/PodPassPublisher.h"
#include "tests/support/Installation.h"
#include "tests/support/Keyring.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;
using library::AccessState;
using sandbox::Reply;

namespace {

struct PodPassScene {
    Keyring keyring;
    sandbox::PodPassPublisher publisher;
    Installation app;
    library::FeedId feed = app.subscribe(publisher.publicFeed("shop-talk"));

    access::podpass::Identity issue()
    {
        return must(access::podpass::parsePayload(publisher.issueMessage("shop-talk")["podPassID"].toObject(),
                                                  QUrl(app.feed(feed).url)));
    }
    void logIn() { must(await(app->podPass.identify(feed, issue()))); }
};

} // namespace

class PodPassTest : public QObject {
    Q_OBJECT

private slots:
    void identifyingBringsThePrivateFeedAndStoresNoSecretInTheClear()
    {
        PodPassScene scene;
        auto& [keyring, publisher, app, feed] = scene;
        QCOMPARE(app.feed(feed).access.state, AccessState::Disconnected);
        QCOMPARE(app.feed(feed).access.label, "Supporters of Workshop Radio");
        scene.logIn();
        QCOMPARE(app.feed(feed).access.state, AccessState::Identified);
        QCOMPARE(app.feed(feed).access.label, "Level 1 Supporter");
        QCOMPARE(app.items(feed).size(), 6);
        VERIFY_OK(await(app->downloads.download(app.items(feed).first().id)));
        QCOMPARE(filesHolding(app.folder(), publisher.token("shop-talk")), QStringList());
        QCOMPARE(filesHolding(app.folder(), publisher.privateFeed("shop-talk").right(30).chopped(4)), QStringList());
    }

    void aRefusedLoginChangesNothing()
    {
        PodPassScene scene;
        const auto identity = scene.issue();
        scene.publisher.revokeAll();
        VERIFY_CONTAINS(errorOf(await(scene.app->podPass.identify(scene.feed, identity))), "did not accept");
        QCOMPARE(scene.app.feed(scene.feed).access.state, AccessState::Disconnected);
        QCOMPARE(scene.keyring.count(), 0);
    }

    void aRedirectToAnotherOriginCarriesNoToken()
    {
        PodPassScene scene;
        auto& [keyring, publisher, app, feed] = scene;
        scene.logIn();
        sandbox::Server third;
        publisher.cdn.reply("/members/shop-talk/*",
                            Reply::redirect(third.serve("/audio", "audio/wav", sandbox::melody(1, 1))));
        publisher.site.reply(QUrl(publisher.privateFeed("shop-talk")).path(),
                             Reply::redirect(third.serve("/feed", "text/xml", "<rss><channel/></rss>")));
        VERIFY_OK(await(app->downloads.download(app.items(feed).first().id)));
        VERIFY_OK(await(app->refresher.refresh(feed)));
        QCOMPARE(third.requests().size(), 2);
        QVERIFY(publisher.cdn.log().contains(publisher.token("shop-talk").toLatin1()));
        QVERIFY(!third.log().contains(publisher.token("shop-talk").toLatin1()));
    }

    void disconnectingHidesPrivateEpisodesAndConnectingBringsThemBack()
    {
        PodPassScene scene;
        auto& [keyring, publisher, app, feed] = scene;
        scene.logIn();
        const auto items = app.items(feed);
        app.change([&](library::Tables& tables) {
            tables.states.setPosition(items[0].id, 30);
            tables.states.setPosition(items[1].id, 40);
        });
        VERIFY_OK(await(app->downloads.download(items[2].id)));

        VERIFY_OK(await(app->logins.disconnect(feed)));
        QCOMPARE(keyring.count(), 0);
        QCOMPARE(app.feed(feed).access.state, AccessState::Disconnected);
        QCOMPARE(app.titles(feed), QStringList({items[1].title, items[2].title, items[3].title, items[5].title}));
        QCOMPARE(app.items(feed).first().state.position, 40);
        VERIFY_OK(await(app->downloads.download(items[1].id)));

        scene.logIn();
        QCOMPARE(app.items(feed).size(), 6);
        QCOMPARE(app.items(feed).first().state.position, 30);
        VERIFY_OK(await(app->downloads.download(items[0].id)));
    }

    void aRefusedTokenIsExpiredAndNothingIsDeleted()
    {
        PodPassScene scene;
        auto& [keyring, publisher, app, feed] = scene;
        scene.logIn();
        publisher.revokeAll();
        QVERIFY(!await(app->refresher.refresh(feed)));
        QCOMPARE(app.feed(feed).access.state, AccessState::Expired);
        QCOMPARE(app.items(feed).size(), 6);
        QCOMPARE(keyring.count(), 1);
        scene.logIn();
        QCOMPARE(app.feed(feed).access.state, AccessState::Identified);
        QCOMPARE(keyring.count(), 1);
    }

    void tagsCountOnlyInTheirOwnFeed()
    {
        PodPassScene scene;
        auto& [keyring, publisher, app, feed] = scene;
        const QByteArray everyTag =
            "<rss><channel><pass:id href='/%'/><pass:adopt href='/%'/><pass:manage href='/%'/></channel></rss>";
        publisher.site.serve("/feeds/shop-talk.xml", "text/xml", QByteArray(everyTag).replace('%', "public"));
        publisher.site.serve(QUrl(publisher.privateFeed("shop-talk")).path(), "text/xml",
                             QByteArray(everyTag).replace('%', "private"));
        VERIFY_OK(await(app->refresher.refresh(feed)));
        QVERIFY(!await(app->podPass.managePage(feed)));
        scene.logIn();
        QCOMPARE(must(await(app->podPass.managePage(feed))).path(), "/private");
        QCOMPARE(must(app->podPass.identifyPage(feed)).path(), "/public");
        QCOMPARE(QUrl(app.feed(feed).podPass.adoptUrl).path(), "/public");
    }

    void adoptingSubscribesAndIsNotRecursive()
    {
        PodPassScene scene;
        auto& [keyring, publisher, app, feed] = scene;
        scene.logIn();
        const auto adopted = must(await(app->podPass.adopt(feed, publisher.publicFeed("bonus-reel"))));
        QCOMPARE(app.feed(adopted).access.state, AccessState::Identified);
        QVERIFY(app->podPass.adoptable(adopted).isEmpty());
        QCOMPARE(app->podPass.adoptionSource(app.subscribe(publisher.publicFeed("night-garden"))), feed);
    }

    void adoptingFollowsNoRedirectAndAsksNoStranger()
    {
        PodPassScene scene;
        auto& [keyring, publisher, app, feed] = scene;
        scene.logIn();
        sandbox::Server third;
        publisher.site.reply("/adopt/bonus-reel", Reply::redirect(third.url("/adopt"), 307));
        QVERIFY(!await(app->podPass.adopt(feed, publisher.publicFeed("bonus-reel"))));
        QVERIFY(!await(app->podPass.adopt(
            feed, third.serve("/feed", "text/xml", "<rss><channel><pass:adopt href='/adopt'/></channel></rss>"))));
        QVERIFY(third.requests().isEmpty());
        QCOMPARE(app->library.feeds().size(), 1);
    }

    void whatAThirdOriginListsGetsNoToken()
    {
        for (const bool isArchive : {false, true}) {
            PodPassScene scene;
            auto& [keyring, publisher, app, feed] = scene;
            sandbox::Server third;
            const QString file = third.serve("/text", "text/vtt", "WEBVTT\n\n00:00.000 --> 00:01.000\nHello");
            const sandbox::Show listed{.episodes = {{"theirs",
                                                     "Theirs",
                                                     {},
                                                     third.serve("/audio", "audio/wav", sandbox::melody(1, 1)),
                                                     1,
                                                     sandbox::daysAgo(0),
                                                     "<podcast:transcript type='text/vtt' url='" + file + "'/>"}}};
            const QString page = third.serve("/feed", "text/xml", listed.rss().toUtf8());
            const sandbox::Show paged{.extra = "<atom:link rel='next' href='" + page + "'/>"};
            publisher.site.reply(QUrl(publisher.privateFeed("shop-talk")).path(),
                                 isArchive ? Reply::of("text/xml", paged.rss().toUtf8()) : Reply::redirect(page));
            scene.logIn();
            app.restart();
            VERIFY_OK(await(app->downloads.download(app.items(feed).first().id)));
            QCOMPARE(must(await(app->enrichment.transcript(app.items(feed).first().id))).size(), 1);
            QCOMPARE(third.requests().size(), 3);
            QVERIFY(!third.log().contains(publisher.token("shop-talk").toLatin1()));
        }
    }

    void aCompatibleShowThatRedirectsDoesNotHandTheTokenOn()
    {
        PodPassScene scene;
        scene.logIn();
        sandbox::Server third;
        scene.publisher.site.reply(
            "/feeds/bonus-reel.xml",
            Reply::redirect(
                third.serve("/feed", "text/xml", "<rss><channel><pass:adopt href='/adopt'/></channel></rss>")));
        QVERIFY(await(scene.app->podPass.adopt(scene.feed, scene.publisher.publicFeed("bonus-reel")))
                    .failedWith(Cause::Refused));
        QVERIFY(third.requests("/adopt").isEmpty());
    }

    void aCompatibleShowsPictureMayHoldTheToken()
    {
        PodPassScene scene;
        auto identity = scene.issue();
        const QString picture = scene.publisher.site.url("/art.png?t=" + identity.token.reveal());
        identity.compatible.first().image = picture;
        identity.compatible.first().title = identity.token.reveal();
        VERIFY_OK(await(scene.app->podPass.identify(scene.feed, identity)));
        QCOMPARE(filesHolding(scene.app.folder(), identity.token.reveal()), QStringList());
        QCOMPARE(must(await(scene.app->credentials.reveal(scene.feed,
                                                          scene.app->podPass.adoptable(scene.feed).first().image))),
                 QUrl(picture));
    }
};

LATCHKEY_TEST(PodPassTest)
#include "PodPassTest.moc"
