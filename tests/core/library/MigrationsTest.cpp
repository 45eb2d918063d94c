#include "core/library/Migrations.h"
#include "core/library/Library.h"
#include "tests/faults/FirstVersion.h"
#include "tests/support/Programs.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

#include <QTemporaryDir>

using namespace latchkey;
using namespace latchkey::test;

namespace {

QByteArray sqlite(const QString& path, const QString& sql)
{
    return runProgram("sqlite3", {path, sql}).output.trimmed();
}

} // namespace

class MigrationsTest : public QObject {
    Q_OBJECT

private slots:
    void backsUpOnceBeforeAllSteps()
    {
        const QTemporaryDir folder;
        library::Database database(folder.filePath("db"));
        const std::array scripts{"CREATE TABLE t (a); INSERT INTO t VALUES (1)", "UPDATE t SET a = 2",
                                 "UPDATE t SET a = 3"};
        library::migrate(database, std::span(scripts).first(1), folder.path());
        library::migrate(database, scripts, folder.path());
        QCOMPARE(sqlite(folder.filePath("db"), "SELECT a FROM t; PRAGMA user_version"), "3\n3");
        QCOMPARE(sqlite(folder.filePath("library-version-1.sqlite"), "SELECT a FROM t"), "1");
        QVERIFY(!QFile::exists(folder.filePath("library-version-2.sqlite")));
    }

    void aFailedStepChangesNothing()
    {
        const QTemporaryDir folder;
        library::Database database(folder.filePath("db"));
        const std::array scripts{"CREATE TABLE t (a); INSERT INTO t VALUES (1)",
                                 "UPDATE t SET a = 2; UPDATE missing SET a = 2"};
        QVERIFY_THROWS_EXCEPTION(library::DatabaseError, library::migrate(database, scripts, folder.path()));
        QCOMPARE(sqlite(folder.filePath("db"), "SELECT a FROM t; PRAGMA user_version"), "1\n1");
    }

    void aLibraryOfAnyVersionOpensWholeAndCanBeSearched()
    {
        const auto scripts = library::schemaMigrations();
        for (size_t version = 1; version <= scripts.size(); ++version) {
            const QTemporaryDir folder;
            makeFirstVersion(folder.filePath("library.sqlite"));
            {
                library::Database database(folder.filePath("library.sqlite"));
                library::migrate(database, scripts.first(version), folder.path());
                if (version == 2)
                    database.runScript("INSERT INTO search_entries SELECT id, id, published, 0 FROM items;"
                                       "INSERT INTO search (rowid, words) SELECT id, 'title words' FROM items;"
                                       "DELETE FROM search_backlog");
            }
            const Clock clock;
            const auto library = must(library::Library::open(folder.path(), clock));
            using Kind = library::ItemFilter::Kind;
            VERIFY_OK(await(library->index()));
            QCOMPARE(must(await(library->itemIds({.kind = Kind::Search, .text = "words"}))).size(), 20'000);
            QCOMPARE(must(await(library->itemIds({.kind = Kind::Starred}))), QList<library::ItemId>{7});
        }
    }

    void refusesANewerLibraryUntouched()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("library.sqlite");
        sqlite(path, "CREATE TABLE future (a); PRAGMA user_version = 9999");
        const QByteArray before = readFile(path);
        VERIFY_CONTAINS(errorOf(library::Library::open(folder.path(), Clock())), "newer version");
        QCOMPARE(readFile(path), before);
    }
};

LATCHKEY_TEST(MigrationsTest)
#include "MigrationsTest.moc"
