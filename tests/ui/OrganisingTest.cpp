#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/Show.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

#include <QQuickItem>

using namespace latchkey;
using namespace latchkey::test;

class OrganisingTest : public QObject {
    Q_OBJECT

private slots:
    void foldersNestFoldAndGo()
    {
        const sandbox::PlainPublisher publisher;
        Desk desk;
        for (const auto& [address, folder] :
             {std::pair(publisher.blogPage(), "Out/Hills\r"), std::pair(publisher.openPodcast(), "Out\r")}) {
            const int before = desk.model().feed()->feedId();
            desk.add(address);
            EVENTUALLY(desk.model().feed()->feedId() != before && desk.find("feedMenu"));
            desk.press(Qt::Key_F2);
            desk.click("feedFolder");
            desk.type(folder);
        }
        desk.clickIn("sidebar", "Out");
        EVENTUALLY(desk.model().items()->rowCount() == 8 && desk.text("sidebar").contains("Out\n8\nHills\n3"));
        desk.photograph("folders");
        desk.click("fold Hills");
        EVENTUALLY(!desk.text("sidebar").contains("Field Notes"));
        desk.click("feedMenu");
        desk.click("Rename the folder…");
        desk.click("reply");
        desk.type("doors\r");
        EVENTUALLY(desk->library.feed(1)->folder == QStringList({"Outdoors", "Hills"}));
        desk.click("feedMenu");
        desk.click("Remove the folder");
        EVENTUALLY(desk->library.feed(2)->folder.isEmpty());
        desk.click("undo");
        EVENTUALLY(desk->library.feed(2)->folder == QStringList{"Outdoors"});
        desk.clock.advance(desk.clock.now().secsTo(sandbox::daysAgo(0)));
        desk.clickIn("sidebar", "Inbox");
        EVENTUALLY(desk.model().items()->rowCount() == 1 && desk.text("items").contains("pilot"));
        desk.clickIn("sidebar", "Today");
        EVENTUALLY(desk.model().items()->rowCount() == 1 && desk.text("items").contains("jam jar"));
    }

    void tryingAgainReadsAnArchiveThatBrokeOff()
    {
        sandbox::Server server;
        server.reply("/older", sandbox::Reply{500});
        Desk desk;
        desk.add(server.serve("/", "text/xml",
                              "<feed><link rel='next' href='/older'/><entry><title>New</title></entry></feed>"));
        desk.waitFor("Try again");
        // A refresh that finds nothing new has not read the archive either.
        await(desk->refresher.refreshAll());
        server.serve("/older", "text/xml", "<feed><entry><title>From the archive</title></entry></feed>");
        desk.click("Try again");
        EVENTUALLY(desk.shows("From the archive") && !desk.shows("Try again"));
    }

    void aboutGivesTheVersionAndTheLicence()
    {
        const sandbox::PlainPublisher publisher;
        Desk desk;
        desk.add(publisher.openPodcast());
        desk.click("mainMenu");
        desk.click("About Latchkey");
        EVENTUALLY(desk.shows("Version " LATCHKEY_VERSION) && desk.shows("GNU General Public License"));
        desk.photograph("about");
        desk.click("Close");
        EVENTUALLY(!desk.shows("GNU General Public License"));
    }

    void rowsHaveMenus()
    {
        const sandbox::PlainPublisher publisher;
        Desk desk;
        desk.add(publisher.openPodcast());
        desk.clickIn("items", "Fog signals");
        const auto rightClick = [&](const QString& text) {
            QTest::mouseClick(desk.window(), Qt::RightButton, {}, desk.waitFor(text)->mapToScene({5, 5}).toPoint());
        };
        rightClick("Slack water");
        desk.click("Star");
        EVENTUALLY(desk.text("itemTitle") == "Slack water" && desk.model().item()->isStarred());
        desk.clickIn("sidebar", "Queue");
        EVENTUALLY(desk.shows("The queue is empty"));
        rightClick("Harbour Lights");
        desk.click("Unsubscribe");
        desk.waitFor("addFirstFeed");
    }

    void searchesAsYouTypeAndSavesTheSearch()
    {
        const sandbox::PlainPublisher publisher;
        Desk desk;
        desk.add(publisher.blogPage());
        desk.waitFor("feedTitle");
        desk.press(Qt::Key_F, Qt::ControlModifier);
        desk.type("\"OCTÖ (");
        EVENTUALLY(desk.model().items()->rowCount() == 1 && desk.text("items").contains("bucket") &&
                   !desk.shows("not searched yet"));
        desk.click("saveSearch");
        desk.waitFor("Saved searches");
        desk.photograph("search");
        desk.click("search");
        desk.press(Qt::Key_Escape);
        EVENTUALLY(desk.model().items()->rowCount() == 3);
        desk.restart();
        desk.clickIn("sidebar", "\"OCTÖ (");
        EVENTUALLY(desk.model().items()->rowCount() == 1);
    }

    void spaceGoesThroughTheUnread()
    {
        const QByteArray entry = "<entry><title>@</title><content type='html'>#</content></entry>";
        sandbox::Server server;
        Desk desk;
        desk.add(server.serve(
            "/", "text/xml",
            "<feed><title>Field Notes</title>" + QByteArray(entry).replace('@', "First") +
                QByteArray(entry).replace('@', "Long").replace('#', QByteArray("&lt;p>A line.").repeated(100)) +
                QByteArray(entry).replace('@', "Last") + "</feed>"));
        EVENTUALLY(desk.text("sidebar").simplified().contains("Field Notes 3"));
        desk.clickIn("sidebar", "Starred");
        QStringList pagedThrough;
        const auto readOn = [&] {
            desk.press(Qt::Key_Space);
            if (desk.find("article") && desk.find("article")->parentItem()->y() < 0)
                pagedThrough.append(desk.model().item()->title());
            return desk.shows("Nothing further is unread");
        };
        EVENTUALLY(readOn());
        EVENTUALLY(desk->library.feed(1)->unread == 0);
        // However fast the key comes, the long article is paged through first.
        QVERIFY(pagedThrough.contains("Long"));
    }

    void picturesWaitAndTextGrows()
    {
        const sandbox::PlainPublisher publisher;
        Desk desk;
        // Before the list shows, which would fetch the picture as a thumbnail.
        desk.press(Qt::Key_Comma, Qt::ControlModifier);
        desk.click("Load pictures in articles");
        desk.press(Qt::Key_N, Qt::ControlModifier);
        desk.click("address");
        desk.type(publisher.blogPage() + '\r');
        desk.clickIn("sidebar", "Field Notes");
        desk.clickIn("items", "Measuring a hill with a jam jar");
        const auto size = [&] { return desk.waitFor("articleText")->property("font").value<QFont>().pixelSize(); };
        const int usual = size();
        desk.press(Qt::Key_Equal, Qt::ControlModifier);
        EVENTUALLY(size() > usual && desk.shows("Picture: Hills"));
        QVERIFY(publisher.site.requests("/blog/hill.png").isEmpty());
        desk.click("Load the pictures");
        EVENTUALLY(!publisher.site.requests("/blog/hill.png").isEmpty());
    }

    void aFeedGetsANameARuleAndANewAddress()
    {
        sandbox::Server server;
        sandbox::Show show{.title = "Show", .episodes = {{"1", "Kept", {}, server.url("/1")}}};
        Desk desk;
        desk.add(server.serve("/feed", "text/xml", show.rss().toUtf8()));
        desk.clickIn("items", "Kept");
        desk.press(Qt::Key_S);
        desk.click("feedMenu");
        desk.click("Feed settings…");
        desk.click("feedName");
        desk.type(" time");
        desk.click("Add a keyword rule");
        desk.click("ruleWords");
        desk.type("advert");
        desk.photograph("feed-settings");
        desk.click("Change the address…");
        show.episodes.prepend({"2", "Advertisement"});
        server.serve("/feed2", "text/xml", show.rss().toUtf8());
        desk.click("address");
        desk.type("2\r");
        EVENTUALLY(desk.text("items").contains("Advertisement"));
        const library::FeedRecord feed = *desk->library.feed(1);
        QCOMPARE(feed.url, server.url("/feed2"));
        QCOMPARE(feed.title, "Show time");
        QVERIFY(feed.unread == 1 && desk->library.item(1)->state.starred);
    }
};

LATCHKEY_TEST(OrganisingTest)
#include "OrganisingTest.moc"
