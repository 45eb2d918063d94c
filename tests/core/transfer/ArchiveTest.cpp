#include "core/crypto/Age.h"
#include "tests/core/transfer/Moving.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/PodPassPublisher.h"
#include "tests/support/Keyring.h"
#include "tests/support/Programs.h"

using namespace latchkey;
using namespace latchkey::test;
using library::Tables;

namespace {

/// All that a listener would notice.
QString describe(Installation& app)
{
    QStringList lines{app->library.setting("appearance")};
    for (const library::FeedRecord& feed : app->library.feeds()) {
        lines << QStringList{feed.title, feed.url, feed.folder.join('/'), nameOf(feed.access.state),
                             QString::number(feed.unread)}
                     .join(' ');
        for (const library::ItemRecord& item : app.items(feed.id))
            lines << QString("%1 %2 %3 %4")
                         .arg(item.title)
                         .arg(int(item.state.read))
                         .arg(int(item.state.starred))
                         .arg(item.state.position);
    }
    for (const library::ItemId id : app->library.read([](const Tables& tables) { return tables.queue.all(); }))
        lines << app->library.item(id)->title;
    return lines.join('\n');
}

} // namespace

class ArchiveTest : public QObject {
    Q_OBJECT

private slots:
    void movesEverythingAndASecondImportChangesNothing()
    {
        const Keyring keyring;
        sandbox::PlainPublisher plain;
        sandbox::PodPassPublisher network;
        Installation a;
        const auto open = a.subscribe(plain.openPodcast());
        const auto show = a.subscribe(network.publicFeed("shop-talk"));
        a.subscribe(plain.personalFeed());
        a.subscribe(plain.passwordFeed().replace("//", "//listener:" + plain.password + '@'));
        must(await(a->podPass.identify(
            show, must(access::podpass::parsePayload(network.issueMessage("shop-talk")["podPassID"].toObject(), {})))));
        must(await(a->library.changeFeed(open, [](library::FeedRecord& feed) { feed.folder = {"Sea", "Ships"}; })));
        const auto episodes = a.items(open) + a.items(show);
        a.change([&](Tables& tables) {
            tables.states.setRead({episodes[0].id}, true);
            tables.states.setStarred(episodes[1].id, true);
            tables.states.setPosition(episodes[5].id, 42.5);
            tables.queue.append(episodes[5].id);
            tables.queue.append(episodes[2].id);
            tables.settings.set("appearance", "dark");
        });
        plain.site.serve("/harbour/feed.xml", "text/xml",
                         "<rss><channel><title>Harbour Lights</title></channel></rss>");
        const QByteArray file = exported(a, transfer::ExportFormat::Library);

        Installation b;
        QCOMPARE(imported(b, file).count("imported"), 4);
        QCOMPARE(describe(b), describe(a));
        for (const library::FeedRecord& feed : b->library.feeds())
            VERIFY_OK(await(b->downloads.download(b.items(feed.id).first().id)));
        QCOMPARE(filesHolding(b.folder(), plain.token) + filesHolding(b.folder(), network.token("shop-talk")),
                 QStringList());

        const QString entries = keyring.contents();
        QCOMPARE(imported(b, file).count("unchanged"), 4);
        QCOMPARE(describe(b), describe(a));
        QCOMPARE(keyring.contents(), entries);
    }

    void mergesWithWhatIsThere()
    {
        const sandbox::PlainPublisher plain;
        Installation a;
        Installation b;
        b.subscribe(plain.blogPage());
        const auto mine = a.items(a.subscribe(plain.openPodcast()));
        const auto theirs = b.items(b.subscribe(plain.openPodcast()));
        b.change([&](Tables& tables) { tables.states.setPosition(theirs[0].id, 10); });
        a.clock.advance(10);
        a.change([&](Tables& tables) {
            tables.states.setPosition(mine[0].id, 20);
            tables.states.setPosition(mine[1].id, 20);
        });
        b.clock.advance(20);
        b.change([&](Tables& tables) {
            tables.states.setPosition(theirs[1].id, 30);
            tables.states.setStarred(theirs[0].id, true);
        });
        imported(b, exported(a, transfer::ExportFormat::Library));
        QCOMPARE(b->library.feeds().size(), 2);
        QCOMPARE(b.items(2).size(), 5);
        QVERIFY(b.items(2)[0].state.position == 20 && b.items(2)[0].state.starred &&
                b.items(2)[1].state.position == 30);
    }

    void aBadFileChangesNothing()
    {
        const sandbox::PlainPublisher plain;
        Installation a;
        Installation b;
        a.subscribe(plain.openPodcast());
        const QByteArray file = exported(a, transfer::ExportFormat::Library);
        const QByteArray text = must(crypto::decryptAge(file, passphrase));
        VERIFY_CONTAINS(imported(b, file.chopped(30)), "cut off");
        VERIFY_CONTAINS(imported(b, text.chopped(30)), "cut off");
        VERIFY_CONTAINS(imported(b, QByteArray(text).replace("\"version\":1", "\"version\":2")), "version 2");
        QVERIFY(b->library.feeds().isEmpty());
    }

    void aVaultStandsInForTheKeychain()
    {
        const sandbox::PlainPublisher plain;
        Installation app;
        VERIFY_OK(await(app->secrets.vault().open(passphrase)));
        const auto feed = app.subscribe(plain.personalFeed());
        app.restart();
        VERIFY_CONTAINS(errorOf(await(app->refresher.refresh(feed))), "vault");
        VERIFY_CONTAINS(errorOf(await(app->secrets.vault().open(Secret("wrong")))), "passphrase is wrong");
        VERIFY_OK(await(app->secrets.vault().open(passphrase)));
        VERIFY_OK(await(app->secrets.retry()));
        VERIFY_OK(await(app->refresher.refresh(feed)));
        QCOMPARE(filesHolding(app.folder(), plain.token), QStringList());
        VERIFY_CONTAINS(must(crypto::decryptAge(readFile(app.folder() + "/vault.age"), passphrase)), plain.token);
    }
};

LATCHKEY_TEST(ArchiveTest)
#include "ArchiveTest.moc"
