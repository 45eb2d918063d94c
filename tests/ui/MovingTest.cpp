#include "tests/sandbox/MemberPublisher.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/support/Gpodder.h"
#include "tests/support/Keyring.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

using namespace latchkey;
using namespace latchkey::test;

class MovingTest : public QObject {
    Q_OBJECT

private slots:
    void aLibraryMovesToANewMachine()
    {
        const Keyring keyring;
        sandbox::MemberPublisher publisher({.policy = {"hard", 1}});
        const QTemporaryDir stick;
        const QString file = stick.filePath("mine.latchkey");
        {
            Desk old;
            old.add(publisher.feed());
            old.click("connect");
            old.click("secret");
            old.type(publisher.secret());
            old.click("accept");
            EVENTUALLY(old.text("badge") == "Identified" && !old.find("secret"));
            old.click("mainMenu");
            old.click("Export…");
            old.click("passphrase");
            old.type("open sesame\topen sesam");
            QVERIFY(!old.find("accept")->isEnabled());
            old.type("e");
            old.photograph("export");
            old.click("accept");
            old.pickFile(file);
            EVENTUALLY(old.text("exportReport").contains("mine.latchkey"));
        }
        Desk fresh;
        fresh.click("importFirst");
        fresh.pickFile(file);
        fresh.click("passphrase");
        fresh.type("open sesam");
        fresh.click("accept");
        EVENTUALLY(fresh.text("problem").contains("wrong"));
        fresh.click("passphrase", 0.9);
        fresh.type("e");
        fresh.click("accept");
        fresh.waitFor("rotateKey");
        QVERIFY(!fresh.find("accept")->isEnabled());
        fresh.click("rotateKey");
        fresh.photograph("import");
        fresh.click("accept");
        EVENTUALLY(fresh.text("importSummary").contains("Imported: 1.") && fresh.text("sidebarBadge") == "Identified");
        QCOMPARE(publisher.devices.thumbprints(), QStringList{fresh->sessions.keys().thumbprint(publisher.site.url())});
    }

    void aVaultLastsAcrossStarts()
    {
        const sandbox::PlainPublisher publisher;
        Desk desk;
        desk.add(publisher.personalFeed());
        desk.click("useVault");
        desk.click("passphrase");
        desk.type("words\twords");
        desk.click("accept");
        EVENTUALLY(desk.text("badge") == "Identified");
        desk.restart();
        EVENTUALLY(desk.text("sidebarBadge") == "Keychain locked");
        desk.click("passphrase");
        desk.type("words");
        desk.click("accept");
        EVENTUALLY(desk.text("sidebarBadge") == "Identified");
    }

    void theFirstScreenOffersAGpodderLibrary()
    {
        const sandbox::PlainPublisher publisher;
        QVERIFY(!Desk().find("importGpodder"));
        const QString database = gpodderDatabase(QDir::home().filePath("gPodder"),
                                                 u"subscribe('%1').rename('Mine')"_s.arg(publisher.openPodcast()));
        const auto tidy = qScopeGuard([&] { QFileInfo(database).dir().removeRecursively(); });
        const QByteArray before = readFile(database);
        Desk desk;
        desk.waitFor("importGpodder");
        desk.photograph("welcome-gpodder");
        desk.click("importGpodder");
        EVENTUALLY(desk.shows("1 record"));
        desk.click("accept");
        EVENTUALLY(desk.shows("Imported: 1"));
        QCOMPARE(desk->library.feeds().first().title, "Mine");
        QVERIFY(readFile(database) == before);
    }
};

LATCHKEY_TEST(MovingTest)
#include "MovingTest.moc"
