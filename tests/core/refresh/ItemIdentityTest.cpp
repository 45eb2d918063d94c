#include "tests/sandbox/Server.h"
#include "tests/support/Installation.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

namespace {

/// Each item is "guid title day file"; a dash leaves that part out. A day may have an hour, as in "1+09".
QByteArray feedOf(const QStringList& items)
{
    QString xml = "<rss><channel><title>Show</title>";
    for (const QString& item : items) {
        QStringList parts = item.split(' ');
        if (parts[2] != "-")
            parts[2] = parts[2].contains('+') ? parts[2].replace('+', " Mar 2021 ") + ":00" : parts[2] + " Mar 2021";
        const auto part = [&](int index, const QString& form) {
            return parts[index] == "-" ? QString() : form.arg(parts[index]);
        };
        xml += "<item>" + part(0, "<guid>%1</guid>") + part(1, "<title>%1</title>") + part(2, "<pubDate>%1</pubDate>") +
               part(3, "<enclosure url='https://media.example/%1' type='audio/mpeg'/>") + "</item>";
    }
    return (xml + "</channel></rss>").toUtf8();
}

} // namespace

class ItemIdentityTest : public QObject {
    Q_OBJECT

private slots:
    void knowsItemsAgain_data()
    {
        QTest::addColumn<QStringList>("before");
        QTest::addColumn<QStringList>("after");
        QTest::addColumn<int>("added");
        const auto row = [](const char* name, const QStringList& before, const QStringList& after, int added) {
            QTest::newRow(name) << before << after << added;
        };
        row("signed query", {"- A 1 a?s=1", "- B 2 b?s=1"}, {"- A 1 a?s=2", "- B 2 b?s=2"}, 0);
        row("new title and date", {"a A 1 a"}, {"a Better 2 a"}, 0);
        row("new title and file", {"a A 1 a"}, {"a Better 1 new"}, 0);
        row("new date and file", {"a A 1 a"}, {"a A 2 new"}, 0);
        row("an article's new title and date", {"a A 1 -"}, {"a Better 2 -"}, 0);
        row("guid used again", {"latest Monday 1 mon"}, {"latest Tuesday 2 tue"}, 1);
        row("guid used again, file in the query", {"latest Monday 1 get?id=1"}, {"latest Tuesday 2 get?id=2"}, 1);
        row("guid used again, file under one letter", {"g Monday 1 get?e=101"}, {"g Tuesday 2 get?e=102"}, 1);
        row("guid used again, file under a key", {"g Monday 1 get?mediakey=a"}, {"g Tuesday 2 get?mediakey=b"}, 1);
        row("no guid or date, file in the query", {"- Monday - get?id=1"}, {"- Tuesday - get?id=2"}, 1);
        row("new title, date and expiry", {"a A 1 a?e=1700000001"}, {"a B 2 a?e=1700000002"}, 0);
        row("new title and no date", {"a A - a"}, {"a Better - a"}, 0);
        row("guid and address used again", {"latest Monday 1 news'\tlength='10"},
            {"latest Tuesday 2 news'\tlength='11"}, 1);
        row("new title, date and signature", {"a A 1 a?id=1&amp;Signature=1"}, {"a B 2 a?id=1&amp;Signature=2"}, 0);
        row("guid used again among others", {"a A 1 a", "b B 2 b"}, {"a C 3 c", "b B 2 b"}, 1);
        row("new host, same files", {"a A 1 a", "b B 2 b"}, {"x A2 3 a", "y B2 4 b"}, 0);
        row("new host, new files", {"a A 1 a", "b B 2 b"}, {"z C 3 z", "x A 1 x", "y B 2 y"}, 1);
        row("new host, new files, another zone", {"a A 1+09 a", "b B 8+23 b"}, {"z C 9 z", "x A 1+11 x", "y B 9+01 y"},
            1);
        row("bulletins under their old titles", {"a News 1+09 a", "b Sport 1+10 b"},
            {"c News 1+11 c", "d Sport 1+12 d"}, 2);
        row("one guid for all", {"g A 1 a", "g B 2 b"}, {"g C 3 c", "g A 1 a", "g B 2 b"}, 1);
        row("no guids", {"- A - -", "- B - -"}, {"- C - -", "- B - -", "- A - -"}, 1);
        row("listed twice", {"a A 1 a"}, {"a A 1 a", "a A 1 a"}, 0);
        row("same title and date", {"a A 1 a"}, {"a A 1 a", "b A 1 b"}, 1);
        row("bulletin at one address", {"a A 1 news"}, {"b B 2 news"}, 1);
        row("dropped off", {"a A 1 a", "b B 2 b"}, {"b B 2 b"}, 0);
        row("came back empty", {"a A 1 a"}, {}, 0);
    }

    void knowsItemsAgain()
    {
        QFETCH(QStringList, before);
        QFETCH(QStringList, after);
        QFETCH(int, added);
        sandbox::Server server;
        Installation app;
        const auto feed = app.subscribe(server.serve("/", "text/xml", feedOf(before)));
        app.change(
            [feed](library::Tables& tables) { tables.states.setRead(tables.lists.matching({.feedId = feed}), true); });
        for (const QByteArray padding : {"", " "}) {
            server.serve("/", "text/xml", feedOf(after) + padding);
            VERIFY_OK(await(app->refresher.refresh(feed)));
            QCOMPARE(app.items(feed).size(), before.size() + added);
            QCOMPARE(app.feed(feed).unread, added);
        }
    }

    void anItemWithoutADateKeepsTheTimeFirstSeen()
    {
        sandbox::Server server;
        Installation app;
        const auto feed = app.subscribe(server.serve("/", "text/xml", feedOf({"a A nonsense a?1"})));
        const QDateTime seen = app.items(feed).first().published;
        QVERIFY(qAbs(seen.secsTo(app.clock.now())) < 60);
        app.clock.advance(86'400);
        server.serve("/", "text/xml", feedOf({"a A nonsense a?2"}));
        VERIFY_OK(await(app->refresher.refresh(feed)));
        QCOMPARE(app.items(feed).first().published, seen);
        QCOMPARE(app.items(feed).first().enclosure->url, "https://media.example/a?2");
    }

    void anItemOfTheFutureIsSortedByWhenItWasFirstSeen()
    {
        sandbox::Server server;
        Installation app;
        const QString nextYear = QString::number(app.clock.now().date().year() + 1);
        const auto feed =
            app.subscribe(server.serve("/", "text/xml", feedOf({"a Early 1 a"}).replace("2021", nextYear.toLatin1())));
        const QDateTime seen = app.items(feed).first().published;
        app.clock.advance(3600);
        server.serve("/", "text/xml",
                     feedOf({"a Edited 1 corrected", "b Today - b"}).replace("2021", nextYear.toLatin1()));
        VERIFY_OK(await(app->refresher.refresh(feed)));
        QCOMPARE(app.titles(feed), QStringList({"Today", "Edited"}));
        QCOMPARE(app.items(feed).last().published, seen);
    }

    void twoSubscriptionsToOneFeedBecomeOne_data()
    {
        QTest::addColumn<QString>("sign");
        for (const char* sign : {"redirect", "new-feed-url", "guid"})
            QTest::newRow(sign) << sign;
    }

    void twoSubscriptionsToOneFeedBecomeOne()
    {
        QFETCH(QString, sign);
        sandbox::Server server;
        Installation app;
        const QByteArray older = feedOf({"b B 2 b", "a A 1 a"});
        const QByteArray newer = feedOf({"c C 3 c", "b B 2 b"});
        const auto old = app.subscribe(server.serve("/old", "text/xml", older));
        const auto kept = app.subscribe(server.serve("/new", "text/xml", newer));
        app.change([&, ones = app.items(old), others = app.items(kept)](library::Tables& tables) {
            tables.states.setRead({ones[1].id, others[0].id}, true);
            tables.states.setPosition(ones[0].id, 90);
            tables.queue.append(ones[0].id);
            tables.states.setStarred(others[1].id, true);
            tables.feeds.setFolder(old, {"Mine"});
        });
        const QByteArray tag = sign == "guid" ? "<podcast:guid>917393e3</podcast:guid>"
                                              : "<itunes:new-feed-url>/new</itunes:new-feed-url>";
        server.serve("/old", "text/xml", QByteArray(older).replace("<channel>", "<channel>" + tag));
        if (sign == "guid")
            server.serve("/new", "text/xml", QByteArray(newer).replace("<channel>", "<channel>" + tag));
        if (sign == "redirect")
            server.reply("/old", sandbox::Reply::redirect("/new", 301));
        for (const auto& outcome : await(app->refresher.refreshAll()))
            VERIFY_OK(outcome.added);

        QCOMPARE(app->library.feeds().size(), 1);
        QCOMPARE(app.titles(kept), QStringList({"C", "B", "A"}));
        const QList<library::ItemRecord> items = app.items(kept);
        QVERIFY(items[0].state.read && items[2].state.read && !items[1].state.read);
        QVERIFY(items[1].state.starred && items[1].state.queued && items[1].state.position == 90);
        QVERIFY(app.feed(kept).folder == QStringList{"Mine"} && app.feed(kept).unread == 1);
        QCOMPARE(app.subscribe(server.url("/old")), kept);
    }

    void showsThatOnlyShareAGuidStayApart_data()
    {
        QTest::addColumn<QByteArray>("other");
        QTest::newRow("a template") << feedOf({"x X 9 x"}).replace("Show", "Other");
        QTest::newRow("a cross-post") << feedOf({"x X 9 x", "a A 1 a"}).replace("Show", "Other");
        QTest::newRow("the video edition")
            << feedOf({"c C 3 c", "b B 2 b", "a A 1 a"}).replace("audio/mpeg", "video/mp4");
    }

    void showsThatOnlyShareAGuidStayApart()
    {
        QFETCH(QByteArray, other);
        sandbox::Server server;
        Installation app;
        const QByteArray tagged = "<channel><podcast:guid>from-a-template</podcast:guid>";
        app.subscribe(
            server.serve("/one", "text/xml", feedOf({"c C 3 c", "b B 2 b", "a A 1 a"}).replace("<channel>", tagged)));
        app.subscribe(server.serve("/other", "text/xml", other.replace("<channel>", tagged)));
        QCOMPARE(app->library.feeds().size(), 2);
    }

    void aMergeKeepsTheCopyThatHasItsTextAndLeavesNoStrayFile()
    {
        sandbox::Server server;
        Installation app;
        const QByteArray xml =
            feedOf({"b B 2 b", "a A 1 -"}).replace("<title>A", "<description>Words</description><title>A");
        const auto old = app.subscribe(server.serve("/old", "text/xml", xml));
        const auto kept = app.subscribe(server.serve("/new", "text/xml", xml));
        const QDir folder(app.folder());
        QVERIFY(folder.mkpath("files"));
        for (const char* name : {"files/one", "files/other"})
            QVERIFY(QFile(folder.filePath(name)).open(QIODevice::WriteOnly));
        app.change([ones = app.items(old), others = app.items(kept)](library::Tables& tables) {
            tables.states.setFile(ones[0].id, "files/one");
            tables.states.setFile(others[0].id, "files/other");
            tables.states.setStarred(ones[1].id, true);
            tables.states.setRead({others[1].id}, true);
            tables.items.expire(tables.changes.time, tables.changes.time.addDays(1));
        });
        QCOMPARE(app.titles(kept), QStringList{"B"});
        server.reply("/old", sandbox::Reply::redirect("/new", 301));
        VERIFY_OK(await(app->refresher.refresh(old)));
        QCOMPARE(app->library.itemWithText(app.items(kept).last().id)->content, "Words");
        QCOMPARE(QDir(folder.filePath("files")).entryList(QDir::Files), QStringList{"other"});
    }
};

LATCHKEY_TEST(ItemIdentityTest)
#include "ItemIdentityTest.moc"
