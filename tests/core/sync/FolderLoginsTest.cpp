#include "app/BrowserCommand.h"
#include "core/crypto/Age.h"
#include "tests/core/sync/World.h"
#include "tests/sandbox/MemberPublisher.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/PodPassPublisher.h"
#include "tests/support/Browsers.h"

using namespace latchkey;
using namespace latchkey::test;

namespace {

QString statesIn(const Machine& machine)
{
    QStringList states;
    for (const library::FeedRecord& feed : machine->library.feeds())
        states.append(nameOf(feed.access.state));
    return states.join(u' ');
}

/// All that its files say.
QString textIn(const QString& folder)
{
    const QStringList names = filesIn(folder);
    const auto key = must(crypto::AgeKey::unlock(readFile(folder + u'/' + names.first()), Machine::passphrase));
    QByteArray text;
    for (const QString& name : names)
        text += must(key.decrypt(readFile(folder + u'/' + name)));
    return QString::fromUtf8(text);
}

} // namespace

class FolderLoginsTest : public QObject {
    Q_OBJECT

private slots:
    void loginsGoAlongOnlyBetweenMachinesThatOptIn()
    {
        Desks world(true);
        const sandbox::PlainPublisher plain;
        sandbox::PodPassPublisher network;
        world.a.subscribe(plain.personalFeed());
        const refresh::Wish basic{Secret(plain.passwordFeed()), plain.user, Secret(plain.password)};
        must(await(world.a->subscriber.subscribe(basic)));
        const auto payload =
            must(access::podpass::parsePayload(network.issueMessage("shop-talk")["podPassID"].toObject(), {}));
        must(await(world.a->podPass.identify(world.a.subscribe(network.publicFeed("shop-talk")), payload)));
        for (const library::FeedRecord& feed : world.a->library.feeds())
            world.a.change([id = world.a.items(feed.id).first().id](library::Tables& tables) {
                tables.states.setPosition(id, 30);
            });
        world.c.join(world.folder);
        world.settle();
        QCOMPARE(statesIn(world.b), "identified identified public identified");
        QCOMPARE(world.b.everything(), world.a.everything());
        QCOMPARE(statesIn(world.c), "disconnected disconnected public disconnected");
        QCOMPARE(world.c.feedTitles(), world.a.feedTitles());
        for (const QString& secret : {plain.token, network.token("shop-talk")})
            QCOMPARE(filesHolding(world.b.folder(), secret) + filesHolding(world.folder, secret), QStringList());

        VERIFY_OK(await(world.c->folderSync.setCarriesLogins(true)));
        world.settle();
        QCOMPARE(world.c.everything(), world.a.everything());
        world.c.remove("Back Kitchen");
        world.settle();
        QCOMPARE(world.a.feedOf("Back Kitchen"), 0);
        QVERIFY(!textIn(world.folder).contains(plain.token));
    }

    void withoutThemAPersonalFeedWaitsForItsAddressAndThenKeepsInStep()
    {
        for (const bool reconnects : {true, false}) {
            Desks world;
            const sandbox::PlainPublisher plain;
            const library::FeedId feed = world.a.subscribe(plain.personalFeed());
            world.a.change(
                [id = world.a.items(feed).first().id](library::Tables& tables) { tables.states.setStarred(id, true); });
            world.settle();
            QVERIFY(!textIn(world.folder).contains(plain.token));
            const refresh::Wish wish{Secret(plain.personalFeed())};
            must(await(reconnects ? world.b->subscriber.reconnect(world.b.feedOf("Back Kitchen"), wish)
                                  : world.b->subscriber.subscribe(wish)));
            world.settle();
            QCOMPARE(world.b.everything(), world.a.everything());
            world.b.remove("Back Kitchen");
            world.sync(world.b);
            VERIFY_CONTAINS(world.sync(world.a).warnings.join(u' '), "would delete its login");
            world.settle();
            QVERIFY(world.a.feed(feed).isLoggedIn());
            QCOMPARE(world.b.feedOf("Back Kitchen"), 0);
        }
    }

    void aNewPersonalAddressReplacesTheOldAndALogoutStaysLocal()
    {
        Desks world(true);
        sandbox::PlainPublisher plain;
        const library::FeedId feed = world.a.subscribe(plain.personalFeed());
        world.settle();
        plain.token = sandbox::randomToken();
        must(await(world.a->subscriber.reconnect(feed, {Secret(plain.personalFeed())})));
        world.settle();
        QCOMPARE(world.b.feedTitles().size(), 2);
        VERIFY_OK(await(world.b->refresher.refresh(world.b.feedOf("Back Kitchen"))));
        must(await(world.a->logins.disconnect(feed)));
        world.settle();
        world.c.join(world.folder, true);
        world.a.join(world.folder, true);
        world.settle();
        QCOMPARE(statesIn(world.a) + ", " + statesIn(world.b) + ", " + statesIn(world.c),
                 "disconnected public, identified public, identified public");
    }

    void aDevicesOwnLoginStaysAndTheOtherMachineIsWarned_data()
    {
        QTest::addColumn<QString>("method");
        for (const char* method : {"dpop", "bearer", "url-token"})
            QTest::newRow(method) << method;
    }

    void aDevicesOwnLoginStaysAndTheOtherMachineIsWarned()
    {
        QFETCH(QString, method);
        Desks world(true);
        useDecidingBrowser();
        sandbox::MemberPublisher publisher(
            {.method = method, .policy = {"hard", 3}, .now = [&] { return world.clock.now(); }});
        const auto logIn = [&](Machine& machine) {
            const library::FeedId feed = machine.feedOf("Tide Tables");
            return await(method == "url-token" ? machine->members.withSecret(feed, Secret(publisher.secret()))
                                               : machine->members.inBrowser(feed, app::startBrowser));
        };
        const library::FeedId feed = world.a.subscribe(publisher.feed());
        VERIFY_OK(logIn(world.a));
        world.a.change(
            [id = world.a.items(feed).first().id](library::Tables& tables) { tables.states.setPosition(id, 30); });
        world.settle();
        const QString text = textIn(world.folder);
        const access::Grant grant = must(await(world.a->credentials.grantFor(world.a.feed(feed))));
        for (const Secret& secret : grant.login().secrets())
            QVERIFY(secret.isEmpty() || !text.contains(secret.reveal()));
        const library::Access access = world.b.feed(world.b.feedOf("Tide Tables")).access;
        QCOMPARE(nameOf(access.state), "disconnected");
        VERIFY_CONTAINS(access.notice.value_or(library::Notice()).text,
                        "counts as another device. This publisher allows 3");
        VERIFY_OK(logIn(world.b));
        world.settle();
        QCOMPARE(world.b.everything(), world.a.everything());
        QVERIFY(!world.b.feed(world.b.feedOf("Tide Tables")).access.notice);
    }

    void aLoginOutlivesRemovalsThatDidNotMeanIt()
    {
        Desks world(true);
        const sandbox::PlainPublisher plain;
        world.a.subscribe(plain.personalFeed());
        const refresh::Wish basic{Secret(plain.passwordFeed()), plain.user, Secret(plain.password)};
        must(await(world.a->subscriber.subscribe(basic)));
        world.a.logIn(world.server);
        world.c.join(world.folder);
        world.settle();
        world.c.remove("Back Kitchen");
        world.phone.unsubscribe(plain.passwordFeed());
        world.settle();
        QCOMPARE(statesIn(world.a) + ", " + statesIn(world.b),
                 "identified public identified, identified public identified");
        QCOMPARE(world.phone.subscriptions().size(), 1);
    }
};

LATCHKEY_TEST(FolderLoginsTest)
#include "FolderLoginsTest.moc"
