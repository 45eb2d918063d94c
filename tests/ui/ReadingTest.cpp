#include "core/feed/FeedParser.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/Show.h"
#include "tests/support/Programs.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

#include <QQuickItem>
#include <QQuickWindow>

using namespace latchkey;
using namespace latchkey::test;

class ReadingTest : public QObject {
    Q_OBJECT

private slots:
    void readsStarsAndUndoes()
    {
        const sandbox::PlainPublisher publisher;
        Desk desk;
        desk.add(publisher.blogPage());
        desk.clickIn("items", "Measuring a hill with a jam jar");
        EVENTUALLY(desk.text("article").contains("The map says 68 metres") &&
                   !publisher.site.requests("/blog/hill.png").isEmpty());
        EVENTUALLY(desk.text("sidebar").contains("Field Notes\n2"));
        desk.click("toggleStar");
        desk.photograph("article");
        desk.click("markAllRead");
        EVENTUALLY(desk->library.feed(1)->unread == 0);
        desk.click("undo");
        EVENTUALLY(desk->library.feed(1)->unread == 2);

        desk.click("feedMenu");
        desk.click("unsubscribe");
        desk.waitFor("addFirstFeed");
        desk.click("undo");
        desk.clickIn("sidebar", "Starred");
        EVENTUALLY(desk.text("items").contains("jam jar") && !desk.text("items").contains("bucket"));
    }

    void comesBackAsItWasLeft()
    {
        const sandbox::PlainPublisher publisher;
        Desk desk;
        desk.add(publisher.blogPage());
        desk.clickIn("items", "Measuring a hill with a jam jar");
        EVENTUALLY(desk->library.feed(1)->unread == 2);
        desk.press(Qt::Key_M);
        EVENTUALLY(desk->library.feed(1)->unread == 3);
        const QPoint divider(int(desk.find("sidebar")->width()), 400);
        QTest::mouseMove(desk.window(), divider);
        QTest::mousePress(desk.window(), Qt::LeftButton, {}, divider);
        QTest::mouseMove(desk.window(), divider + QPoint(40, 0));
        EVENTUALLY(desk.find("sidebar")->width() > divider.x() + 30);
        QTest::mouseRelease(desk.window(), Qt::LeftButton, {}, divider + QPoint(40, 0));
        const double sidebarWidth = desk.find("sidebar")->width();
        desk.window()->resize(1400, 700);
        EVENTUALLY(desk.window()->contentItem()->width() == 1400);

        desk.restart();
        QCOMPARE(desk.window()->size(), QSize(1400, 700));
        EVENTUALLY(desk.text("article").contains("The map says 68 metres") &&
                   desk.find("sidebar")->width() == sidebarWidth);
        QCOMPARE(desk.model().selection()->feed(), 1);
        QCOMPARE(desk->library.feed(1)->unread, 3);
    }

    void listsItsShortcuts()
    {
        Desk desk;
        desk.press(Qt::Key_F1);
        EVENTUALLY(desk.shows("Refresh all\nCtrl+R"));
        desk.photograph("shortcuts");
        desk.press(Qt::Key_Escape);
        EVENTUALLY(!desk.shows("Refresh all"));
        desk.press(Qt::Key_N, Qt::ControlModifier);
        desk.waitFor("address");
    }

    void aFailureStaysInTheDialog()
    {
        const sandbox::Server server;
        Desk desk;
        desk.add(server.url("/nothing"));
        EVENTUALLY(desk.text("problem").contains("404"));
        desk.press(Qt::Key_Escape);
        EVENTUALLY(!desk.find("address"));
        QVERIFY(desk->library.feeds().isEmpty());
    }

    void aPublishersMarkupStaysText()
    {
        sandbox::Server server;
        const QString markup = "<img src='" + server.url("/beacon") + "'><b>bold</b>";
        const sandbox::Show show{
            markup,
            {},
            markup,
            {},
            {},
            {},
            {{"1", markup, "<table background='/beacon'><tr><td>cell</table><script>fetch('/beacon')</script>"}}};
        Desk desk;
        desk.add(server.serve("/", "text/xml", show.rss().toUtf8()));
        desk.clickIn("items", markup);
        EVENTUALLY(desk.text("article").contains("cell"));
        QCOMPARE(desk.text("itemTitle"), markup);
        QVERIFY(server.requests("/beacon").isEmpty());
    }

    void panesCollapseAsTheWindowNarrows()
    {
        const sandbox::PlainPublisher publisher;
        Desk desk;
        desk.add(publisher.openPodcast());
        desk.clickIn("items", "Fog signals");
        desk.model().appearance()->setChoice(gui::Appearance::Dark);
        desk.click("download");
        desk.waitFor("removeDownload");
        desk.photograph("dark");
        desk.window()->resize(720, 700);
        EVENTUALLY(!desk.find("sidebar") && desk.find("items") && desk.find("article"));
        desk.photograph("dark-720");
        desk.window()->resize(400, 700);
        EVENTUALLY(!desk.find("items") && desk.find("article"));
    }

    void aLongListReadsOnlyWhatIsOnScreen()
    {
        sandbox::Show show{"Long"};
        for (int number = 0; number < 20'000; ++number)
            show.episodes.append({QString::number(number),
                                  "Episode " + QString::number(number),
                                  {},
                                  {},
                                  0,
                                  sandbox::daysAgo(0).addSecs(-number)});
        sandbox::Server server;
        Desk desk;
        desk.add(server.serve("/", "text/xml", show.rss().toUtf8()));
        EVENTUALLY(desk.text("feedTitle") == "Long" && desk.text("items").contains("Episode 1\n"));
        EVENTUALLY(desk.model().items()->rowCount() == 20'000);
        QVERIFY(desk.model().items()->loadedRows() < 50);
    }

    void everyRealFeedCanBeRead()
    {
        REQUIRE_SAMPLES("real-feeds");
        if (!hasOnlyLoopback())
            QSKIP("These feeds name real hosts, and no network namespace could be made.");
        sandbox::Server server;
        Desk desk;
        for (const QFileInfo& file : sampleFolder("real-feeds").entryInfoList(QDir::Files)) {
            if (file.fileName().contains("partial"))
                continue;
            const feed::Feed expected = must(feed::parseFeed(readFile(file.filePath())));
            desk.press(Qt::Key_N, Qt::ControlModifier);
            desk.click("address");
            desk.type(server.serve('/' + file.fileName(), "text/xml", readFile(file.filePath())));
            // One of them asks to be kept private, which would need a keychain.
            desk.click("private");
            desk.click("private");
            desk.click("accept");
            EVENTUALLY(!desk.find("address") && desk.text("feedTitle") == expected.title &&
                       desk.model().items()->rowCount() == expected.items.size());
            desk.press(Qt::Key_J);
            EVENTUALLY(desk.text("articleText").size() > 3);
            desk.photograph("real-" + file.fileName());
        }
    }
};

LATCHKEY_TEST(ReadingTest)
#include "ReadingTest.moc"
