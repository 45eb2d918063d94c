#include "tests/core/transfer/Moving.h"
#include "tests/sandbox/Server.h"
#include "tests/sandbox/Show.h"
#include "tests/support/Gpodder.h"
#include "tests/support/Keyring.h"

using namespace latchkey;
using namespace latchkey::test;

namespace {

/// A show of four episodes, at `/kept` and behind a password at `/locked`.
struct Publisher {
    Publisher()
    {
        for (int number = 4; number > 0; --number)
            show.episodes.append({u"id%1"_s.arg(number), u"E%1"_s.arg(number), "Notes",
                                  server.url(u"/%1.mp3"_s.arg(number)), 600, sandbox::daysAgo(5 - number)});
        server.route("/kept",
                     [this](const sandbox::Request& request) { return sandbox::Reply::feed(request, show.rss()); });
        server.route("/locked", [this](const sandbox::Request& request) {
            return request.authorisation() == "Basic " + QByteArray("ann:pass-word-77").toBase64()
                       ? sandbox::Reply::feed(request, show.rss().replace("Show", "Members"))
                       : sandbox::Reply{401}.with("WWW-Authenticate", "Basic realm=\"x\"");
        });
    }

    sandbox::Server server;
    sandbox::Show show{"Show"};
};

/// A line for each feed, with each item's marks; and then the queue.
QStringList stateOf(Installation& app)
{
    QStringList lines;
    for (const library::FeedRecord& feed : app->library.feeds()) {
        QString line = (feed.folder + QStringList{feed.title}).join('/') + (feed.isLoggedIn() ? "+login:" : ":");
        for (const library::ItemRecord& item : app.items(feed.id))
            line += ' ' + item.title + (item.state.read ? "r" : "") + (item.state.starred ? "*" : "") +
                    (item.state.position > 0 ? '@' + QString::number(item.state.position) : QString());
        lines << line;
    }
    for (const library::ItemId id : must(await(app->library.itemIds({library::ItemFilter::Kind::Queued}))))
        lines << "queued " + app->library.item(id)->title;
    return lines;
}

QByteArray databaseOf(const QString& script)
{
    const QTemporaryDir folder;
    const Run made = runProgram("sqlite3", {folder.filePath("made.db")}, script.toUtf8());
    if (made.status != 0)
        qFatal("%s", qPrintable(made.errors));
    return readFile(folder.filePath("made.db"));
}

/// The columns that are read, as AntennaPod 3 has them. Android writes it with a write-ahead log.
QByteArray antennaPodExport(const QString& site)
{
    return databaseOf(
        u"PRAGMA journal_mode = WAL;"
        "CREATE TABLE Feeds (id INTEGER PRIMARY KEY, title, custom_title, download_url, username, password, tags, "
        "state);"
        "CREATE TABLE FeedItems (id INTEGER PRIMARY KEY, title, pubDate, read, link, description, feed, "
        "item_identifier);"
        "CREATE TABLE FeedMedia (id INTEGER PRIMARY KEY, duration, download_url, position, mime_type, feeditem, "
        "last_played_time);"
        "CREATE TABLE Queue (id INTEGER PRIMARY KEY, feeditem, feed);"
        "CREATE TABLE Favorites (id INTEGER PRIMARY KEY, feeditem, feed);"
        "INSERT INTO Feeds VALUES (1, 'Show', 'Mine', '%1/kept', NULL, NULL, '#root' || char(30) || 'Sea', 0),"
        " (2, 'Old title', NULL, '%1/locked', 'ann', 'pass-word-77', '#root', 2),"
        " (3, 'Looked at', NULL, '%1/other', NULL, NULL, NULL, 1), (4, 'Card', NULL, 'antennapod_local:x', '', '', '', "
        "0);"
        "INSERT INTO FeedItems VALUES (1, 'E0', 1e12, 1, NULL, 'Long gone', 1, 'id0'), (2, 'E1', 2e12, 1, NULL, NULL, "
        "1, 'id1'),"
        " (3, 'E2', NULL, 0, NULL, NULL, 1, 'id2'), (4, 'E3', NULL, -1, NULL, NULL, 1, 'id3'), (5, 'E0', 1e12, 1, "
        "NULL, NULL, 2, 'id0');"
        "INSERT INTO FeedMedia VALUES (1, 600000, '%1/0.mp3', 0, 'audio/mpeg', 1, 1500000000000),"
        " (3, 600000, '%1/2.mp3', 90500, 'audio/mpeg', 3, 1600000000000), (5, 0, '%1/signed-for-ann.mp3', 0, "
        "'audio/mpeg', 5, 0);"
        "INSERT INTO Queue VALUES (0, 4, 1), (1, 3, 1); INSERT INTO Favorites VALUES (1, 1, 1);"_s.arg(site));
}

} // namespace

class MovingInTest : public QObject {
    Q_OBJECT

private slots:
    void takesWhatTheRealGpodderWrote()
    {
        const Keyring keyring;
        Publisher publisher;
        const QTemporaryDir home;
        const QByteArray database = readFile(gpodderDatabase(
            home.path(),
            u"show = subscribe('%1/kept')\n"
            "show.rename('Mine'); show.section = 'Sea'; show.save()\n"
            "one, two, three, four = sorted(show.get_all_episodes(), key=lambda each: each.title)\n"
            "one.mark(is_played=True, is_locked=True)\n"
            "two.current_position = 90; two.playback_mark()\n"
            "three.current_position = 598; three.playback_mark()\n"
            "four.mark(is_played=False)\n"
            "for each in subscribe('%1/locked', ('ann', 'pass-word-77')).get_all_episodes(): each.mark(is_played=False)\n"_s
                .arg(publisher.server.url())));
        publisher.show.episodes.removeLast();

        Installation app;
        const QStringList expected{"Members+login: E4 E3 E2 E1", "Sea/Mine: E4 E3r E2@90 E1r*"};
        QCOMPARE(imported(app, database), "imported\nimported");
        QCOMPARE(stateOf(app), expected);
        VERIFY_CONTAINS(keyring.contents(), "pass-word-77");
        QCOMPARE(filesHolding(app.folder(), "pass-word-77"), QStringList());
        QCOMPARE(imported(app, database), "unchanged\nunchanged");
        QCOMPARE(stateOf(app), expected);
        QCOMPARE(keyring.count(), 1);
    }

    void takesAntennaPodsExportAndLeavesLaterChoices()
    {
        const Keyring keyring;
        const Publisher publisher;
        const QByteArray database = antennaPodExport(publisher.server.url());
        Installation app;
        QCOMPARE(imported(app, database), "imported\nimported");
        QCOMPARE(stateOf(app), QStringList({"Archived/Members+login: E4 E3 E2 E1 E0r",
                                            "Sea/Mine: E4 E3 E2@90.5 E1r E0r*", "queued E3", "queued E2"}));
        QCOMPARE(filesHolding(app.folder(), "signed-for-ann"), QStringList());
        app.change([items = app.items(app->library.feeds().last().id)](library::Tables& tables) {
            tables.queue.remove(items[1].id);
            tables.states.setPosition(items[2].id, 200);
            tables.states.setRead({items[3].id}, false);
            tables.states.setStarred(items[4].id, false);
        });
        const QStringList changed = stateOf(app);
        QCOMPARE(imported(app, database), "unchanged\nunchanged");
        QCOMPARE(stateOf(app), changed);
    }

    void anImportWhileTheHostIsDownKeepsTheLoginAndFreezesNoTitle()
    {
        const Keyring keyring;
        Publisher publisher;
        Installation app;
        publisher.server.setDown(true);
        VERIFY_CONTAINS(imported(app, antennaPodExport(publisher.server.url()).replace("Mine", "Show")), "failed");
        QCOMPARE(filesHolding(app.folder(), "signed-for-ann"), QStringList());
        publisher.server.setDown(false);
        for (const char* title : {"Show", "Renamed"}) {
            publisher.show.title = title;
            for (const auto& outcome : await(app->refresher.refreshAll()))
                VERIFY_OK(outcome.added);
        }
        for (const library::FeedRecord& feed : app->library.feeds())
            QCOMPARE(feed.title, "Renamed");
    }

    void aShowUnderItsOldAndNewAddressKeepsTheHistoryOfBoth()
    {
        Publisher publisher;
        const QByteArray xml =
            publisher.show.rss().toUtf8().replace("<channel>", "<channel><podcast:guid>one</podcast:guid>");
        QString opml = "<opml><body>";
        for (int number = 1; number <= 4; ++number)
            opml +=
                u"<outline xmlUrl='%1'><outline type='podcast-episode' enclosureUrl='%2' played='1'/></outline>"_s.arg(
                    publisher.server.serve(u"/address%1"_s.arg(number), "text/xml", xml),
                    publisher.server.url(u"/%1.mp3"_s.arg(number)));
        Installation app;
        imported(app, (opml + "</body></opml>").toUtf8());
        QCOMPARE(stateOf(app), QStringList{"Show: E4r E3r E2r E1r"});
    }

    void takesOvercastsCurrentShowsWithTheirMarks()
    {
        const Publisher publisher;
        QByteArray file = readFile(LATCHKEY_EXPORTS "/overcast-export.opml")
                              .replace("https://example.org", publisher.server.url().toUtf8());
        Installation app;
        QCOMPARE(imported(app, file), "imported");
        QCOMPARE(stateOf(app), QStringList{"kept: E4 E3 E2@90 E1r"});
        file.replace("title=\"All\"", "title='Queue' includeEpisodeIds='12'")
            .replace("played=", "userRecommendedDate='2024-01-01' played=");
        QCOMPARE(imported(app, file), "imported");
        QCOMPARE(imported(app, file), "unchanged");
        QCOMPARE(stateOf(app), QStringList({"kept: E4 E3 E2@90 E1r*", "queued E2"}));
    }

    void refusesADamagedOrUnknownDatabase()
    {
        const QByteArray whole = antennaPodExport("http://127.0.0.1:1");
        Installation app;
        for (const QByteArray& damaged :
             {whole.first(16), whole.first(whole.size() / 2), QByteArray(whole).replace(4096, 50, QByteArray(50, 'x'))})
            VERIFY_CONTAINS(imported(app, damaged), "cut off or damaged");
        for (const char* script :
             {"CREATE TABLE notes (text);", "CREATE TABLE podcast (auth_username); CREATE TABLE episode (is_new);",
              "CREATE VIEW podcast AS SELECT 1 AS auth_username; CREATE TABLE episode (is_new);"})
            VERIFY_CONTAINS(imported(app, databaseOf(script)), "neither gPodder");
        QVERIFY(app->library.feeds().isEmpty());
    }
};

LATCHKEY_TEST(MovingInTest)
#include "MovingInTest.moc"
