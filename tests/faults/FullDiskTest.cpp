#include "tests/faults/FirstVersion.h"
#include "tests/faults/Shelf.h"
#include "tests/sandbox/MemberPublisher.h"
#include "tests/support/Browsers.h"
#include "tests/support/Keyring.h"
#include "tests/support/SmallDisk.h"

#include <QRandomGenerator>

using namespace latchkey;
using namespace latchkey::test;

class FullDiskTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (!SmallDisk(1).exists())
            QSKIP("No file system can be mounted here.");
    }

    void losesNothingAndSaysWhy_data()
    {
        QTest::addColumn<QString>("command");
        QTest::addColumn<int>("mostRoom");
        QTest::newRow("refresh") << "refresh 1" << 600'000;
        QTest::newRow("import") << "import -" << 1'200'000;
        QTest::newRow("download") << "download" << 4'000'000;
        QTest::newRow("token refresh") << "refresh 2" << 60'000;
        QTest::newRow("key rotation") << "rotate 2" << 60'000;
    }

    void losesNothingAndSaysWhy()
    {
        QFETCH(QString, command);
        QFETCH(int, mostRoom);
        const Keyring keyring;
        useDecidingBrowser();
        SmallDisk disk(80);
        Shelf shelf(disk.path() + "/library");
        sandbox::MemberPublisher publisher({.policy = {"hard", 1}});
        shelf.cli.json({"login", idOf(shelf.cli.json({"add", publisher.feed()}))});
        QRandomGenerator random(qEnvironmentVariableIntValue("LATCHKEY_SEED"));
        int failures = 0;
        for (int round = 0; round < 10; ++round, ++shelf.edition) {
            shelf.starAnother();
            publisher.office.expireAccessTokens();
            const QStringList arguments =
                command.split(' ') + QStringList(command == "download" ? 1 : 0, QString::number(shelf.starred));
            const QByteArray opml = shelf.opml(QString::number(round), 2).toUtf8();
            disk.fill(round == 0 ? 0 : random.bounded(mostRoom));
            if (const Run tried = shelf.cli.run(arguments, opml); tried.status != 0) {
                ++failures;
                QVERIFY2(tried.status == 1 && tried.errors.contains("disk is full"), qPrintable(tried.errors));
            }
            disk.free();
            QCOMPARE(shelf.fault(), "");
            const QJsonValue again = shelf.cli.json(arguments, opml);
            QVERIFY(command != "download" || readFile(again["file"].toString()) == shelf.audio);
        }
        QVERIFY(failures > 0);
        QCOMPARE(shelf.cli.json({"refresh", "2"})[0]["access"]["state"], "identified");
    }

    void aMigrationWaitsForRoom()
    {
        SmallDisk disk(20);
        Cli cli(disk.path());
        makeFirstVersion(disk.path() + "/library.sqlite");
        for (const int room : {0, 100'000, 1'000'000, 1'800'000}) {
            disk.fill(room);
            VERIFY_CONTAINS(cli.run({"list"}).errors, "disk is full");
        }
        disk.free();
        QCOMPARE(cli.json({"list"})[0]["unread"], 20'000);
    }
};

LATCHKEY_TEST(FullDiskTest)
#include "FullDiskTest.moc"
