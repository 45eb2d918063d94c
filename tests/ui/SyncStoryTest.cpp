#include "tests/app/Cli.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/sync/ReaderServer.h"
#include "tests/sandbox/sync/SyncServer.h"
#include "tests/support/Browsers.h"
#include "tests/support/Keyring.h"
#include "tests/support/SoundSink.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

using namespace latchkey;
using namespace latchkey::test;

class SyncStoryTest : public QObject {
    Q_OBJECT

private slots:
    void aReaderAccountFromTheFirstScreenToItsRemoval()
    {
        const Keyring keyring;
        sandbox::Server blog;
        const sandbox::Show show{.title = "Daily News",
                                 .episodes = {{"1", "High water", "<p>At noon.</p>", {}, 0, sandbox::daysAgo(1)}}};
        sandbox::ReaderServer server(sandbox::ReaderServer::Kind::FreshRss, [&](const QString&) { return show; });
        server.subscribe(blog.serve("/feed", "text/xml", show.rss().toUtf8()), "Morning");
        Desk desk;
        desk.photograph("welcome");
        desk.click("Use Miniflux or FreshRSS");
        desk.click("accountSite");
        desk.type(server.site.url() + '\t' + server.user + "\tfor the site\r");
        EVENTUALLY(desk.text("problem").contains("API password"));
        desk.photograph("account");
        desk.press(Qt::Key_A, Qt::ControlModifier);
        desk.type(server.password + '\r');
        desk.clickIn("sidebar", "Daily News");
        desk.clickIn("items", "High water");
        EVENTUALLY(server.entry("High water").isRead);

        server.password = "renewed";
        desk.press(Qt::Key_S);
        desk.click("Log in again…");
        desk.click("accountPassword");
        desk.type("renewed\r");
        EVENTUALLY(server.entry("High water").isStarred);

        desk.press(Qt::Key_Comma, Qt::ControlModifier);
        desk.click("Remove the account…");
        desk.click("accept");
        desk.waitFor("Add an account…");
        QVERIFY(desk.text("sidebar").contains("Daily News"));
    }

    void aServerTakesAPasswordAndItsFailureShows()
    {
        const Keyring keyring;
        const sandbox::PlainPublisher publisher;
        sandbox::SyncServer server(sandbox::SyncServer::Kind::Gpodder);
        server.change("phone", publisher.openPodcast(), true);
        Desk desk;
        desk.click("Set up sync");
        desk.click("syncServer");
        desk.photograph("sync-start");
        desk.type(server.site.url() + '\t' + server.user + '\t' + server.password);
        desk.press(Qt::Key_Return);
        EVENTUALLY(desk.text("sidebar").contains("Harbour Lights") && desk.text("syncStatus").contains("1 received"));
        server.site.setDown(true);
        desk.clickIn("phoneSync", "Sync now");
        EVENTUALLY(desk.text("syncStatus").contains("closed the connection"));
        desk.restart();
        EVENTUALLY(desk.text("syncStatus").contains("closed the connection") &&
                   desk.text("syncStatus").contains("Last synced"));
        desk.clickIn("phoneSync", "Sync now");
        desk.photograph("sync-failure");
    }

    void nextcloudLogsInInTheBrowser()
    {
        const Keyring keyring;
        const sandbox::SyncServer server(sandbox::SyncServer::Kind::Nextcloud);
        Desk desk;
        desk.click("Set up sync");
        desk.click("syncServer");
        desk.type(server.site.url());
        useIdleBrowser();
        desk.click("Log in to Nextcloud in the browser");
        EVENTUALLY(!server.site.requests("/login/v2/poll").isEmpty());
        desk.photograph("sync-browser");
        desk.clickIn("phoneSync", "Cancel");
        useDecidingBrowser();
        desk.click("Log in to Nextcloud in the browser");
        EVENTUALLY(desk.text("phoneSync").contains("Syncing as listener") && desk.shows("Last synced"));
        desk.clickIn("phoneSync", "Stop syncing");
        EVENTUALLY(desk.find("syncServer") && server.appPassword.isEmpty());
    }

    void aFolderBringsAPaidFeedAndTakesThePlaceOnPausing()
    {
        const Keyring keyring;
        const SoundSink sink;
        const sandbox::PlainPublisher publisher;
        const QTemporaryDir shared;
        Cli other;
        other.json({"add", "-"}, publisher.personalFeed().toUtf8());
        other.json({"sync", "folder", shared.path(), "--passphrase-file", "-", "--with-logins"}, "words");
        other.json({"sync"});
        Desk desk;
        desk.click("Set up sync");
        desk.click("chooseSyncFolder");
        desk.pickFile(shared.path());
        desk.click("Also sync logins");
        desk.click("passphrase");
        desk.type("word\tword");
        desk.click("Start syncing");
        EVENTUALLY(desk.text("folderSync").contains("passphrase is wrong"));
        desk.photograph("sync-folder-start");
        desk.click("passphrase", 0.9);
        desk.type("s");
        desk.press(Qt::Key_Tab);
        desk.press(Qt::Key_End);
        desk.type("s");
        desk.click("Start syncing");
        EVENTUALLY(desk.text("sidebarBadge") == "Identified" && desk.text("folderSyncStatus").contains("Last synced"));
        desk.photograph("sync-folder");

        // The other machine's change shows without being asked for.
        const QJsonValue newest = other.json({"items", "1"})[0];
        other.json({"queue", "add", idOf(newest)});
        other.json({"sync"});
        media::Player& player = desk.model().player()->player();
        EVENTUALLY(player.next() != 0);
        player.play(player.next());
        EVENTUALLY(player.position() > 1);
        player.pause();
        await(desk.model().flushSync());
        other.json({"sync"});
        QCOMPARE(other.json({"items", "1"})[0]["position"].toDouble(), player.position());
    }
};

LATCHKEY_TEST(SyncStoryTest)
#include "SyncStoryTest.moc"
