#include "tests/sandbox/PlainPublisher.h"
#include "tests/support/Installation.h"
#include "tests/support/Keyring.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;
using library::AccessState;
using sandbox::PlainPublisher;

class PrivateFeedTest : public QObject {
    Q_OBJECT

private slots:
    void aPersonalAddressIsOnlyInTheKeychain()
    {
        const Keyring keyring;
        const PlainPublisher publisher;
        Installation app;
        const auto feed = app.subscribe(publisher.personalFeed());
        app.restart();
        VERIFY_OK(await(app->refresher.refresh(feed)));
        VERIFY_OK(await(app->downloads.download(app.items(feed).first().id)));
        QCOMPARE(app.feed(feed).access.method, library::Method::UrlToken);
        QCOMPARE(filesHolding(app.folder(), publisher.token), QStringList());
        QCOMPARE(filesHolding(app.folder(), "kitchen/audio"), QStringList());
        VERIFY_CONTAINS(keyring.contents(), publisher.token);

        VERIFY_OK(await(app->removal.remove(feed)));
        VERIFY_OK(await(app->removal.purge(0)));
        QCOMPARE(keyring.count(), 0);
    }

    void aRenewedAddressKeepsTheHistory()
    {
        const Keyring keyring;
        PlainPublisher publisher;
        Installation app;
        const auto feed = app.subscribe(publisher.personalFeed());
        const auto item = app.items(feed).first().id;
        app.change([item](library::Tables& tables) { tables.states.setStarred(item, true); });
        publisher.token = sandbox::randomToken();
        QVERIFY(!await(app->refresher.refresh(feed)));
        QCOMPARE(app.feed(feed).access.state, AccessState::Expired);

        VERIFY_OK(await(app->subscriber.reconnect(feed, {Secret(publisher.personalFeed())})));
        QCOMPARE(app.feed(feed).access.state, AccessState::Identified);
        QCOMPARE(app.items(feed).size(), 1);
        QVERIFY(app.items(feed).first().state.starred);
        VERIFY_OK(await(app->downloads.download(item)));
        QCOMPARE(keyring.count(), 1);
    }

    void aPasswordPastedInTheAddressMovesToTheKeychain()
    {
        const Keyring keyring;
        const PlainPublisher publisher;
        Installation app;
        const auto feed =
            app.subscribe(publisher.passwordFeed().replace("//", "//listener:" + PlainPublisher::password + '@'));
        QCOMPARE(app.feed(feed).url, publisher.passwordFeed());
        VERIFY_OK(await(app->downloads.download(app.items(feed).first().id)));
        QCOMPARE(filesHolding(app.folder(), "sesame"), QStringList());
        VERIFY_CONTAINS(keyring.contents(), PlainPublisher::password);
    }

    void aBlockedFeedIsPrivateUnlessOverruled()
    {
        const Keyring keyring;
        sandbox::Server server;
        server.serve("/*", "text/xml",
                     "<rss><channel><title>T</title><itunes:block>Yes</itunes:block></channel></rss>");
        Installation app;
        QVERIFY(app.feed(app.subscribe(server.url("/one"))).hasSecretAddress);
        const auto overruled = must(
            await(app->subscriber.subscribe(refresh::Wish{.address = Secret(server.url("/two")), .isPrivate = false})));
        QVERIFY(!app.feed(overruled.feed).isPrivate());
    }

    void withoutAKeychainNothingIsAdded()
    {
        const PlainPublisher publisher;
        Installation app;
        QVERIFY(await(app->subscriber.subscribe(refresh::Wish{Secret(publisher.personalFeed())}))
                    .failedWith(Cause::KeychainLocked));
        QVERIFY(app->library.feeds().isEmpty());
        QCOMPARE(filesHolding(QDir::homePath(), publisher.token), QStringList());
    }

    void aLockedKeychainKeepsTheSubscription()
    {
        Keyring keyring;
        const PlainPublisher publisher;
        Installation app;
        const auto feed = app.subscribe(publisher.personalFeed());
        keyring.lock();
        app.restart();
        await(app->refresher.refreshAll());
        QCOMPARE(app.feed(feed).access.state, AccessState::KeychainLocked);
        QCOMPARE(app.items(feed).size(), 1);
        keyring.start();
        VERIFY_OK(await(app->secrets.retry()));
        VERIFY_OK(await(app->refresher.refresh(feed)));
        QCOMPARE(app.feed(feed).access.state, AccessState::Identified);
    }
};

LATCHKEY_TEST(PrivateFeedTest)
#include "PrivateFeedTest.moc"
