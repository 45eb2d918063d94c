#include "core/crypto/Age.h"
#include "tests/core/sync/World.h"
#include "tests/support/Programs.h"

using namespace latchkey;
using namespace latchkey::test;

class FolderFilesTest : public QObject {
    Q_OBJECT

private slots:
    void filesAreAgeFilesWhoseNamesSayNothing()
    {
        Desks world;
        world.a.star("Show", 0);
        world.sync(world.a);
        QByteArray all;
        for (const QString& name : filesIn(world.folder)) {
            QVERIFY(QRegularExpression("^[0-9a-f]{32}$").match(name).hasMatch());
            const QString path = world.folder + u'/' + name;
            QVERIFY(!readFile(path).contains("Show") && !readFile(path).contains("127.0.0.1"));
            all += must(crypto::decryptAge(readFile(path), Machine::passphrase));
        }
        QVERIFY(all.startsWith("{\"format\":\"latchkey-sync\",\"version\":1}\n"));
        VERIFY_CONTAINS(all, "\"starred\":[");
        VERIFY_CONTAINS(errorOf(await(world.c->folderSync.setUp(world.folder, Secret("wrong"), false))),
                        "passphrase is wrong");
        VERIFY_CONTAINS(errorOf(await(world.c->folderSync.setUp(world.c.folder() + "/..", Machine::passphrase, false))),
                        "data folder");
        QVERIFY(!world.c->folderSync.isSetUp());
    }

    void machinesThatWereSetUpApartFindEachOther()
    {
        World world;
        world.a.subscribe(world.studio.publish("One"));
        world.b.subscribe(world.studio.publish("Two"));
        world.c.subscribe(world.studio.publish("Stranger"));
        world.a.join(world.a.syncFolder.path());
        world.b.join(world.b.syncFolder.path());
        must(await(world.c->folderSync.setUp(world.c.syncFolder.path(), Secret("a slip"), false)));
        for (Machine* machine : {&world.a, &world.b, &world.c})
            world.sync(*machine);
        world.settle();
        QCOMPARE(world.a.feedTitles() + world.b.feedTitles(), QStringList({"One", "Two", "One", "Two"}));
        VERIFY_CONTAINS(world.sync(world.a).warnings.join(u' '), "another passphrase");
    }

    void aBadFileIsReportedAndSkippedUntilItIsWhole()
    {
        Desks world;
        const QStringList before = filesIn(world.folder);
        world.a.star("Show", 0);
        world.sync(world.a);
        QStringList written = filesIn(world.folder);
        written.removeIf([&](const QString& name) { return before.contains(name); });
        const QString path = world.folder + u'/' + written.value(0);
        const QByteArray whole = readFile(path);
        QByteArray flipped = whole;
        flipped[whole.size() - 40] = char(~whole[whole.size() - 40]);
        const auto key = must(crypto::AgeKey::unlock(whole, Machine::passphrase));
        const QByteArray newer = key.encrypt(must(key.decrypt(whole)).replace("\"version\":1", "\"version\":2"));
        const QList<std::pair<QByteArray, QString>> cases{{{}, "cut off"},
                                                          {whole.left(60), "cut off"},
                                                          {whole.chopped(1), "cut off"},
                                                          {flipped, "damaged"},
                                                          {newer, "newer"},
                                                          {key.encrypt("a letter\n"), "not one of"}};
        writeFile(world.folder + "/notes.txt", "milk");
        writeFile(world.folder + "/.stignore", "");
        for (const auto& [bytes, reason] : cases) {
            writeFile(path, bytes);
            const QStringList warnings = world.sync(world.b).warnings;
            QCOMPARE(warnings.size(), 2);
            VERIFY_CONTAINS(warnings.filter(written.first()).value(0), reason);
            QVERIFY(!world.b.episode("Show", 0).state.starred && !await(world.b->folderSync.hasNews()));
        }
        // Its writer replaces it.
        world.settle();
        QVERIFY(world.b.episode("Show", 0).state.starred);
        QCOMPARE(world.b->folderSync.status().warnings.size(), 1);
        QCOMPARE(readFile(world.folder + "/notes.txt"), "milk");
    }

    void aMissingOrEmptiedFolderDeletesNothing()
    {
        Desks world;
        world.b.play("Show", 0, 100);
        world.settle();
        const QString before = world.a.everything();
        QVERIFY(QDir(world.folder).removeRecursively());
        VERIFY_CONTAINS(errorOf(await(world.a->folderSync.run())), "is missing");
        QVERIFY(!QDir(world.folder).exists());
        QVERIFY(QDir().mkdir(world.folder));
        world.sync(world.a);
        world.c.join(world.folder);
        world.sync(world.c);
        QCOMPARE(world.a.everything(), before);
        QCOMPARE(world.c.everything(), before);
    }

    void theLogIsCompactedAndAMachineThatWasAwayCatchesUp()
    {
        Desks world;
        world.a.subscribe(world.studio.publish("Long", 2000));
        world.a.subscribe(world.studio.publish("Brief"));
        world.settle();
        world.a.remove("Brief");
        world.b.star("Show", 1);
        const auto ids = must(await(world.a->library.itemIds({.feedId = world.a.feedOf("Long")})));
        for (int turn = 1; turn <= 100; ++turn) {
            world.pass(4 * days);
            if (turn == 40)
                world.a.change([&](library::Tables& tables) { tables.states.setRead(ids, true); });
            world.a.play("Show", 0, turn);
            world.sync(world.a);
            QVERIFY(filesIn(world.folder).size() < 40);
        }
        const QFileInfoList newest = QDir(world.folder).entryInfoList(QDir::Files, QDir::Time);
        QVERIFY(newest.first().size() < 2000);
        world.settle();
        QCOMPARE(world.b.everything(), world.a.everything());
        QCOMPARE(world.b.progress("Show", 0) + world.b.progress("Long", 7), "100played");
        QVERIFY(world.a.episode("Show", 1).state.starred);
    }
};

LATCHKEY_TEST(FolderFilesTest)
#include "FolderFilesTest.moc"
