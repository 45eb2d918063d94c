#include "tests/app/Cli.h"
#include "tests/core/media/OneEpisode.h"
#include "tests/sandbox/Content.h"
#include "tests/support/Certificates.h"
#include "tests/support/Suite.h"

#include <QRegularExpression>

using namespace latchkey;
using namespace latchkey::test;

class UpkeepCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void aRoundRefreshesDownloadsCleansUpAndBacksUp()
    {
        OneEpisode scene;
        scene.server.serve("/audio", "audio/wav", sandbox::melody(1, 1));
        VERIFY_OK(await(scene.app->library.changeFeed(scene.feed, [](library::FeedRecord& feed) {
            feed.preferences = {{"download", 1}, {"delete-played", 1}};
        })));
        Cli cli(scene.app.folder());
        QCOMPARE(cli.json({"upkeep"})["downloaded"], 1);
        const QString first = scene.app->episodes.localFile(scene.item());
        QVERIFY(QFile::exists(first));
        QCOMPARE(QDir(scene.app.folder() + "/backups").entryList(QDir::Files).size(), 1);

        cli.json({"mark", QString::number(scene.id), "read"});
        scene.show.episodes.prepend({"2", "Second", {}, scene.server.url("/missing")});
        const Run round = cli.run({"upkeep", "--json"});
        QVERIFY(round.status == 1 && round.json()["added"] == 1 && !QFile::exists(first));
        VERIFY_CONTAINS(round.json()["problems"][0].toString(), "Second: Not found");
    }

    void aRoundLeavesADownloadToTheProcessThatHasIt()
    {
        OneEpisode scene;
        scene.server.reply("/audio", sandbox::Reply().with(sandbox::Reply::Fault::Hang));
        scene.app.change([&](library::Tables& tables) { tables.downloads.request(scene.id, false); });
        const auto ours = scene.app->downloads.download(scene.id);
        EVENTUALLY(!scene.server.requests("/audio").isEmpty());
        QCOMPARE(Cli(scene.app.folder()).json({"upkeep"})["downloaded"], 0);
        QVERIFY(
            !scene.app->library.read([&](const library::Tables& tables) { return tables.downloads.find(scene.id); })
                 ->isPaused);
    }

    void marksAFeedThatHasFallenSilent()
    {
        sandbox::Server server;
        Cli cli;
        for (const int days : {300, 400}) {
            const sandbox::Show show{.title = "Show", .episodes = {{"1", "One", {}, {}, 0, sandbox::daysAgo(days)}}};
            QCOMPARE(
                cli.json({"add", server.serve("/" + QString::number(days), "text/xml", show.rss().toUtf8())})["stale"],
                days > 365);
        }
    }

    void aHomeServersCertificateCanBeTrustedForOneFeed()
    {
        static const QRegularExpression fingerprint("([0-9A-F]{2}:){31}[0-9A-F]{2}");
        sandbox::Server home(selfSigned("DNS:nas.invalid"));
        const sandbox::Show show{
            .title = "Home", .episodes = {{"1", "One", {}, home.serve("/1.wav", "audio/wav", sandbox::melody(1, 1))}}};
        const QString address = home.serve("/feed", "text/xml", show.rss().toUtf8());
        Cli cli;
        const QString seen = fingerprint.match(cli.run({"add", address}).errors).captured();
        QCOMPARE(cli.run({"add", address, "--trust-certificate", QString(64, '0')}).status, 1);
        QVERIFY(home.requests().isEmpty());
        const QString feed = idOf(cli.json({"add", address, "--trust-certificate", seen}));
        cli.json({"download", idOf(cli.json({"items", feed})[0])});
        QCOMPARE(cli.run({"add", home.serve("/other", "text/xml", show.rss().toUtf8())}).status, 1);

        VERIFY_CONTAINS(cli.json({"trust", feed})["error"].toString(), "cannot be trusted");
        QCOMPARE(cli.run({"trust", feed, QString(64, '0')}).status, 1);
        QVERIFY(cli.json({"trust", feed, seen})["error"].isNull());
    }
};

LATCHKEY_TEST(UpkeepCommandsTest)
#include "UpkeepCommandsTest.moc"
