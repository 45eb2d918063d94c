#include "core/library/Library.h"
#include "tests/faults/Shelf.h"
#include "tests/support/FakeClock.h"

using namespace latchkey;
using namespace latchkey::test;

class DamageTest : public QObject {
    Q_OBJECT

private slots:
    void isSetAsideAndTheBackupOffered_data()
    {
        QTest::addColumn<QString>("damage");
        for (const char* damage : {"header", "middle", "cut short", "emptied", "middle of a large one"})
            QTest::newRow(damage) << damage;
    }

    void isSetAsideAndTheBackupOffered()
    {
        QFETCH(QString, damage);
        Shelf shelf;
        const QDir folder(shelf.cli.folder());
        QDir(folder.filePath("backups")).removeRecursively();
        shelf.starAnother();
        QByteArray bytes = readFile(folder.filePath("library.sqlite"));
        const qsizetype size = bytes.size();
        const qsizetype items =
            8192 * (shelf.sql("SELECT rootpage FROM sqlite_schema WHERE name = 'items'").toInt() - 1);
        if (damage.contains("large")) {
            shelf.sql("CREATE TABLE ballast AS SELECT zeroblob(9000000)");
            bytes = readFile(folder.filePath("library.sqlite"));
        }
        if (damage == "header")
            bytes.replace(0, 100, QByteArray(100, 'x'));
        else if (damage.contains("large"))
            bytes.replace(items, 100, QByteArray(100, 'x'));
        else if (damage == "middle")
            bytes.replace(size / 2, size / 2, QByteArray(size / 2, 'x'));
        else
            bytes.truncate(damage == "emptied" ? 0 : size / 2);
        writeFile(folder.filePath("library.sqlite"), bytes);

        // A large library is checked in full only once a query has run into damage.
        if (damage.contains("large"))
            VERIFY_CONTAINS(shelf.cli.run({"items", "1"}).errors, "is damaged");
        for (int start = 0; start < 2; ++start) {
            const Run refused = shelf.cli.run({"list"});
            QCOMPARE(refused.status, 1);
            VERIFY_CONTAINS(refused.errors, "The latest backup is from");
        }
        shelf.cli.json({"restore"});
        QCOMPARE(shelf.fault(), "");
        const QFileInfoList kept = QDir(folder.filePath("damaged")).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot);
        QCOMPARE(kept.size(), 1);
        QVERIFY(readFile(kept.first().filePath() + "/library.sqlite") == bytes);
    }

    void aSoundLibraryIsNeverReplaced()
    {
        Shelf shelf;
        shelf.starAnother();
        QCOMPARE(shelf.cli.run({"restore"}).status, 1);
        QCOMPARE(shelf.cli.run({"restore", "--empty"}).status, 1);
        QCOMPARE(shelf.fault(), "");
    }

    void withoutASoundBackupItCanStartAnew()
    {
        Shelf shelf;
        writeFile(shelf.cli.folder() + "/library.sqlite", "Not a database");
        writeFile(QDir(shelf.cli.folder() + "/backups").entryInfoList(QDir::Files).first().filePath(), "Nor is this");
        VERIFY_CONTAINS(shelf.cli.run({"restore"}).errors, "no sound backup");
        shelf.cli.json({"restore", "--empty"});
        QCOMPARE(shelf.cli.json({"list"}).toArray().size(), 0);
    }

    void keepsAFewDaysOfBackups()
    {
        const Shelf shelf;
        FakeClock clock;
        const auto library = must(library::Library::open(shelf.cli.folder(), clock));
        for (int day = 0; day < 5; ++day) {
            clock.advance(24 * 3600);
            VERIFY_OK(await(library->backUpIfDue()));
        }
        QCOMPARE(QDir(shelf.cli.folder() + "/backups").entryList(QDir::Files).size(), library::Backups::daysKept);
    }
};

LATCHKEY_TEST(DamageTest)
#include "DamageTest.moc"
