#include "core/library/Library.h"
#include "tests/support/Suite.h"

#include <QSemaphore>
#include <QTemporaryDir>

using namespace latchkey;
using namespace latchkey::test;
using library::Tables;

namespace {

struct Opened {
    QTemporaryDir folder;
    Clock clock;
    std::unique_ptr<library::Library> library = must(library::Library::open(folder.path(), clock));
};

} // namespace

class LibraryTest : public QObject {
    Q_OBJECT

private slots:
    void aSettingReadsAsSetBeforeItIsWritten()
    {
        const Opened scene;
        library::Library& library = *scene.library;
        QSemaphore mayWrite;
        library.post([&](Tables&) { mayWrite.acquire(); });
        library.setSetting("colour", "red");
        library.setSetting("shape", "round");
        library.setSetting("colour", "blue");
        const QString early = library.setting("colour") + ' ' + library.setting("shape");
        mayWrite.release();
        QCOMPARE(early, "blue round");

        const auto overwrite = [](Tables& tables) { tables.settings.set("shape", "square"); };
        VERIFY_OK(await(library.write(overwrite)));
        QCOMPARE(library.setting("colour") + ' ' + library.setting("shape"), "blue square");
    }

    void feedsSortAsPeopleExpectEvenInTheCLocale()
    {
        const Opened scene;
        const QStringList titles{"apple", "Éclair", "Show 2", "Show 10", "zebra"};
        const auto add = [&](Tables& tables) {
            for (qsizetype index = titles.size() - 1; index >= 0; --index)
                tables.feeds.update({.id = tables.feeds.insert(index), .addressKey = index, .title = titles[index]});
        };
        VERIFY_OK(await(scene.library->write(add)));
        const auto titlesOf = [](const auto& feeds) {
            QStringList found;
            for (const auto& feed : feeds)
                found.append(feed.title);
            return found;
        };
        QCOMPARE(titlesOf(scene.library->feeds()), titles);
        QCOMPARE(titlesOf(scene.library->read([](const Tables& tables) { return tables.feeds.summaries({}); })),
                 titles);
    }

    void aReadThatNobodyWaitsForIsBrokenOff()
    {
        const Opened scene;
        library::Library& library = *scene.library;
        QSemaphore hasBegun;
        const auto endless = [&](const Tables& tables) {
            hasBegun.release();
            return tables.database.column<qint64>(
                "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT count(*) FROM n, settings");
        };
        {
            const auto dropped = library.readAtLength(endless);
            hasBegun.acquire();
        }
        // The next read gets its turn and a fresh snapshot, and the library is not taken for damaged.
        const auto set = [](Tables& tables) { tables.settings.set("colour", "red"); };
        const auto get = [](const Tables& tables) { return tables.settings.value("colour"); };
        VERIFY_OK(await(library.write(set)));
        QCOMPARE(must(await(library.readAtLength(get))), "red");
        VERIFY_OK(await(library.write(set)));
    }
};

LATCHKEY_TEST(LibraryTest)
#include "LibraryTest.moc"
