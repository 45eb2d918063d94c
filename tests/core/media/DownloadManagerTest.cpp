#include "core/media/DownloadManager.h"
#include "core/media/CleanUp.h"
#include "tests/core/media/OneEpisode.h"
#include "tests/sandbox/Content.h"
#include "tests/support/Samples.h"
#include "tests/support/SmallDisk.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;
using library::Tables;
using sandbox::Reply;

namespace {

/// Five episodes of 1.3 MB, named 1 to 5 from the newest on.
struct Managed : OneEpisode {
    Managed() : OneEpisode("1")
    {
        for (int number = 2; number <= 5; ++number)
            show.episodes.append({QString::number(number),
                                  QString::number(number),
                                  {},
                                  server.url("/audio" + QString::number(number)),
                                  0,
                                  sandbox::daysAgo(number)});
        server.serve("/audio*", "audio/wav", audio);
        must(await(app->refresher.refresh(feed)));
        for (const library::ItemRecord& each : app.items(feed))
            ids.append(each.id);
        start();
    }

    void start() { manager.emplace(app->library, app->downloads, app->enrichment, app.clock); }
    void set(const library::Setting& setting, const QString& value)
    {
        app.change([&](Tables& tables) { tables.settings.set(setting.name, value); });
    }
    void prefer(const QJsonObject& chosen)
    {
        must(await(
            app->library.changeFeed(feed, [chosen](library::FeedRecord& record) { record.preferences = chosen; })));
    }
    std::optional<library::PendingDownload> pending()
    {
        return app->library.read([this](const Tables& tables) { return tables.downloads.find(id); });
    }

    QString saved()
    {
        QString titles;
        for (const library::ItemId each : ids) {
            const library::ItemRecord record = *app->library.item(each);
            titles += app->episodes.localFile(record).isEmpty() ? QString() : record.title;
        }
        return titles;
    }

    const QByteArray audio = sandbox::melody(1, 40);
    QList<library::ItemId> ids;
    std::optional<media::DownloadManager> manager;
};

} // namespace

class DownloadManagerTest : public QObject {
    Q_OBJECT

private slots:
    void runsAFewAtATimeAndPauses()
    {
        Managed scene;
        scene.set(library::settings::parallelDownloads, "2");
        scene.server.reply("/audio", Reply().with(Reply::Fault::Hang));
        scene.server.reply("/audio2", Reply().with(Reply::Fault::Hang));
        scene.manager->request(scene.ids);
        EVENTUALLY(scene.server.requests("/audio").size() == 2);
        QVERIFY(!scene.app->downloads.progress(scene.ids[2]));
        scene.manager->pause({scene.id});
        EVENTUALLY(scene.saved() == "345");
        QVERIFY(scene.pending()->isPaused && !scene.app->downloads.progress(scene.id));
        scene.manager->cancel(scene.ids);
        EVENTUALLY(!scene.pending() && QDir(scene.app->downloads.folder().filePath(".unfinished")).isEmpty());
    }

    void resumesAfterARestartOnlyTheSameVersion_data()
    {
        QTest::addColumn<bool>("isReplaced");
        QTest::newRow("same") << false;
        QTest::newRow("replaced") << true;
    }

    void resumesAfterARestartOnlyTheSameVersion()
    {
        QFETCH(bool, isReplaced);
        Managed scene;
        scene.server.route("/audio", [&](const sandbox::Request& request) {
            return Reply::file(request, "audio/wav", scene.audio)
                .with(request.headers.contains("if-range") ? Reply::Fault::Hang : Reply::Fault::CutOff);
        });
        scene.manager->request({scene.id});
        EVENTUALLY(scene.server.requests("/audio").size() == 2);
        scene.manager.reset();
        scene.app.restart();

        const QByteArray audio = isReplaced ? sandbox::melody(2, 40) : scene.audio;
        scene.server.serve("/audio", "audio/wav", audio);
        scene.start();
        EVENTUALLY(scene.saved() == "1");
        QVERIFY(readFile(scene.app->episodes.localFile(scene.item())) == audio);
        QCOMPARE(scene.server.requests("/audio").last().headers["range"] == "bytes=0-", isReplaced);
    }

    void aFullDiskPausesAndSaysSo()
    {
        SmallDisk disk(4);
        if (!disk.exists())
            QSKIP("No file system can be mounted here.");
        Managed scene;
        scene.set(library::settings::downloadFolder, disk.path());
        disk.fill(500'000);
        scene.manager->request({scene.id});
        EVENTUALLY(scene.pending() && scene.pending()->isPaused);
        VERIFY_CONTAINS(scene.pending()->problem, "disk is full");
        disk.free();
        scene.manager->retry();
        EVENTUALLY(scene.saved() == "1");
        QVERIFY(readFile(disk.path() + "/1/1.wav") == scene.audio);
        QVERIFY(scene.server.requests("/audio").last().headers["range"] != "bytes=0-");
    }

    void downloadsAndCleansUpByTheShowsRules()
    {
        Managed scene;
        scene.prefer({{"download", 4}, {"delete-played", 1}});
        EVENTUALLY(scene.pending());
        QVERIFY(scene.server.requests("/audio").isEmpty());
        scene.manager->setAllowsAutomatic(true);
        EVENTUALLY(scene.saved() == "1234");
        scene.app.change([&](Tables& tables) {
            tables.states.setStarred(scene.ids[0], true);
            tables.queue.append(scene.ids[1]);
            tables.states.setRead(scene.ids.mid(0, 3), true);
        });
        EVENTUALLY(scene.saved() == "124" && scene.manager->usedBytes() == 3 * scene.audio.size());
        EVENTUALLY(!scene.app->downloads.folder().exists("1/3.wav"));
        scene.show.description = "Changed";
        VERIFY_OK(await(scene.app->refresher.refresh(scene.feed)));
        QCOMPARE(scene.app.feed(scene.feed).unread, 2);
        // What has been fetched once is not fetched again by itself.
        scene.app.change([&](Tables& tables) { tables.states.setRead(scene.ids, false); });
        scene.prefer({{"download", 5}});
        EVENTUALLY(scene.saved() == "1245");
    }

    void waitsAtTheQuotaUntilSomethingIsPlayed()
    {
        Managed scene;
        scene.set(library::settings::parallelDownloads, "1");
        scene.set(library::settings::quotaMegabytes, "2");
        scene.manager->request(scene.ids);
        EVENTUALLY(scene.manager->isFull());
        QCOMPARE(scene.saved(), "12");
        scene.app.change([&](Tables& tables) { tables.states.setRead({scene.id}, true); });
        EVENTUALLY(scene.saved() == "23" && scene.manager->isFull());
    }

    void cleanUpSparesWhatIsKeptOrBegun()
    {
        const QList<library::SavedFile> saved{{.item = 1, .size = 1},
                                              {.item = 2, .isPlayed = true, .isKept = true, .size = 1},
                                              {.item = 3, .isBegun = true, .size = 1},
                                              {.item = 4, .isPlayed = true, .size = 1},
                                              {.item = 5, .size = 1}};
        const auto going = [&](const library::FeedPreferences& chosen, qint64 quota) {
            QString items;
            for (const library::SavedFile& file : media::filesToCleanUp(saved, {{0, chosen}}, quota))
                items += QString::number(file.item);
            return items;
        };
        QCOMPARE(going({}, 0), "");
        QCOMPARE(going({}, 1), "4");
        QCOMPARE(going({.keepsNewest = 1}, 0), "45");
    }
};

LATCHKEY_TEST(DownloadManagerTest)
#include "DownloadManagerTest.moc"
