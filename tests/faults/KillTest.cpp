#include "tests/faults/FirstVersion.h"
#include "tests/faults/Shelf.h"
#include "tests/sandbox/MemberPublisher.h"
#include "tests/support/Browsers.h"
#include "tests/support/Keyring.h"

#include <QElapsedTimer>
#include <QRandomGenerator>

using namespace latchkey;
using namespace latchkey::test;

namespace {

constexpr int killsOfEachKind = 35;

/// Runs a command and kills it at a random moment of the time that it takes, which it learns as it goes.
class Killer {
public:
    /// False if it had finished first.
    bool run(const Cli& cli, const QStringList& arguments, const QByteArray& input = {})
    {
        QProcess process;
        QTimer fuse;
        fuse.setTimerType(Qt::PreciseTimer);
        fuse.callOnTimeout(&process, &QProcess::kill);
        QElapsedTimer taken;
        taken.start();
        process.start(cliProgram(), QStringList{"--data-dir", cli.folder()} + arguments);
        process.write(input);
        process.closeWriteChannel();
        if (m_milliseconds > 0)
            fuse.start(m_random.bounded(m_milliseconds));
        while (process.state() != QProcess::NotRunning)
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        const bool wasKilled = process.exitStatus() == QProcess::CrashExit;
        if (!wasKilled && process.exitCode() != 0)
            qFatal("%s", process.readAllStandardError().constData());
        m_milliseconds = wasKilled ? m_milliseconds : int(taken.elapsed());
        m_kills += wasKilled ? 1 : 0;
        return wasKilled;
    }

    bool wantsMore() const { return m_kills < killsOfEachKind; }

private:
    QRandomGenerator m_random{quint32(qEnvironmentVariableIntValue("LATCHKEY_SEED"))};
    int m_milliseconds = 0;
    int m_kills = 0;
};

} // namespace

class KillTest : public QObject {
    Q_OBJECT

private slots:
    void duringARefresh()
    {
        Shelf shelf;
        for (Killer killer; killer.wantsMore(); ++shelf.edition, ++shelf.episodes) {
            shelf.starAnother();
            killer.run(shelf.cli, {"refresh"});
            QCOMPARE(shelf.fault(), "");
        }
        QCOMPARE(shelf.cli.json({"refresh"})[0]["unread"], shelf.episodes);
    }

    void duringAnImport()
    {
        Shelf shelf;
        shelf.episodes = 40;
        int round = 0;
        for (Killer killer; killer.wantsMore(); ++round) {
            const QByteArray opml = shelf.opml(QString::number(round), 6).toUtf8();
            shelf.starAnother();
            killer.run(shelf.cli, {"import", "-"}, opml);
            QCOMPARE(shelf.fault(), "");
            shelf.cli.json({"import", "-"}, opml);
        }
        QCOMPARE(shelf.sql("SELECT count(*) FROM items"), QString::number(300 + round * 6 * 40));
    }

    void duringADownload()
    {
        Shelf shelf;
        for (Killer killer; killer.wantsMore();) {
            shelf.starAnother();
            const QStringList download{"download", QString::number(shelf.starred)};
            killer.run(shelf.cli, download);
            QCOMPARE(shelf.fault(), "");
            QVERIFY(readFile(shelf.cli.json(download)["file"].toString()) == shelf.audio);
        }
        for (const QFileInfo& file : QDir(shelf.cli.folder() + "/downloads/feed").entryInfoList(QDir::Files))
            QCOMPARE(file.size(), shelf.audio.size());
    }

    void duringAMigration()
    {
        Shelf shelf;
        const QTemporaryDir old;
        makeFirstVersion(old.filePath("first"));
        shelf.starred = 1;
        for (Killer killer; killer.wantsMore();) {
            QDir(shelf.cli.folder()).removeRecursively();
            QDir().mkpath(shelf.cli.folder());
            QFile::copy(old.filePath("first"), shelf.cli.folder() + "/library.sqlite");
            killer.run(shelf.cli, {"list"});
            QCOMPARE(shelf.fault(), "");
            QCOMPARE(runProgram("sqlite3", {shelf.cli.folder() + "/backups/library-version-1.sqlite",
                                            "PRAGMA integrity_check; SELECT count(*) FROM items"})
                         .output,
                     "ok\n20000\n");
        }
        QCOMPARE(shelf.cli.json({"search", "words"}).toArray().size(), 20'000);
    }

    void withALogin_data()
    {
        QTest::addColumn<QString>("command");
        QTest::newRow("token refresh") << "refresh";
        QTest::newRow("key rotation") << "rotate";
    }

    void withALogin()
    {
        QFETCH(QString, command);
        const Keyring keyring;
        useDecidingBrowser();
        Shelf shelf;
        sandbox::MemberPublisher publisher({.policy = {"hard", 1}});
        const QString feed = idOf(shelf.cli.json({"add", publisher.feed()}));
        shelf.cli.json({"login", feed});
        int lostInFlight = 0;
        for (Killer killer; killer.wantsMore();) {
            if (command == "refresh")
                publisher.office.expireAccessTokens();
            const int issuedBefore = publisher.office.issued;
            killer.run(shelf.cli, {command, feed});
            QCOMPARE(shelf.fault(), "");
            // The publisher spends the old token as it answers. If the answer dies with the process, nothing that
            // this side ever had is honoured. Every other login must go on working.
            const bool wasSpent =
                publisher.office.issued != issuedBefore && !publisher.office.honoursRefreshTokenIn(keyring.contents());
            if (const Run next = shelf.cli.run({"refresh", feed}); next.status != 0) {
                QVERIFY2(wasSpent, qPrintable(next.errors));
                ++lostInFlight;
                shelf.cli.json({"login", feed});
            }
            QCOMPARE(publisher.devices.thumbprints().size(), 1);
        }
        qInfo("Answers that died with the process: %d", lostInFlight);
    }
};

LATCHKEY_TEST(KillTest)
#include "KillTest.moc"
