#include "core/media/Player.h"
#include "core/refresh/LooseSounds.h"
#include "tests/core/media/OneEpisode.h"
#include "tests/sandbox/Content.h"
#include "tests/support/Encoder.h"
#include "tests/support/Samples.h"
#include "tests/support/SoundSink.h"
#include "tests/support/Suite.h"

#include <QSignalSpy>

using namespace latchkey;
using namespace latchkey::test;
using sandbox::Reply;

namespace {

struct Listening : OneEpisode {
    media::Player player{app->library, app->episodes};
};

} // namespace

class PlayerTest : public QObject {
    Q_OBJECT

    SoundSink m_sink;
    const QByteArray m_tones = sandbox::tones({{440, 300}, {660, 300}});

private slots:
    void cleanup() { EVENTUALLY(m_sink.hears(0)); }

    void streamsAndSeeks_data()
    {
        QTest::addColumn<QString>("server");
        for (const char* kind : {"ranges", "no ranges", "no length", "refused ranges", "downloaded"})
            QTest::newRow(kind) << kind;
    }

    void streamsAndSeeks()
    {
        QFETCH(QString, server);
        Listening scene;
        scene.server.serve("/audio", "audio/wav", m_tones);
        if (server.startsWith("no"))
            scene.server.reply("/audio",
                               Reply::of("audio/wav", m_tones)
                                   .with(server == "no length" ? Reply::Fault::OmitLength : Reply::Fault::None));
        if (server == "refused ranges")
            scene.server.route("/audio", [this](const sandbox::Request& request) {
                return request.headers.contains("range") ? Reply{416} : Reply::of("audio/wav", m_tones);
            });
        if (server == "downloaded") {
            VERIFY_OK(await(scene.app->downloads.download(scene.id)));
            scene.server.setDown(true);
        }
        scene.player.play(scene.id);
        EVENTUALLY(m_sink.hears(440));
        scene.player.seek(550);
        EVENTUALLY(m_sink.hears(660));
        scene.player.seek(10);
        EVENTUALLY(m_sink.hears(440));
    }

    void seekingBackAndForthFetchesNothingAgain()
    {
        Listening scene;
        scene.server.serve("/audio", "audio/wav", sandbox::tones({{440, 1200}, {660, 1200}}));
        scene.player.play(scene.id);
        EVENTUALLY(m_sink.hears(440));
        qsizetype requests = 0;
        for (const int offset : {0, 10, 20}) {
            scene.player.seek(2000 + offset);
            EVENTUALLY(m_sink.hears(660));
            scene.player.seek(100 + offset);
            EVENTUALLY(m_sink.hears(440));
            requests = offset == 0 ? scene.server.requests("/audio").size() : requests;
        }
        QCOMPARE(scene.server.requests("/audio").size(), requests);
    }

    void aSpoolAsksOnlyForItsHoles()
    {
        using Kind = media::Spool::Demand::Kind;
        constexpr qint64 step = 1'000'000;
        const QTemporaryDir folder;
        media::Spool spool(folder.path(), 4 * step, true);
        QVERIFY(spool.append(QByteArray(step, 'a')));
        spool.seek(2 * step);
        QCOMPARE(spool.demand().offset, 2 * step);
        spool.restartAt(2 * step);
        QVERIFY(spool.append(QByteArray(step, 'c')));
        spool.seek(0);
        const auto hole = spool.demand();
        QVERIFY(hole.kind == Kind::Restart && hole.offset == step && hole.end == 2 * step);
        spool.restartAt(step);
        QVERIFY(spool.append(QByteArray(step, 'b')));
        QVERIFY(spool.demand().offset == 3 * step && !spool.demand().end);
        QByteArray read(4 * step, '-');
        QCOMPARE(spool.read(read.data(), read.size()), 3 * step);
        QVERIFY(read.startsWith(QByteArray(step, 'a') + QByteArray(step, 'b') + QByteArray(step, 'c')));
    }

    void theNextInTheQueueIsOpenedBeforeTheEnd_data()
    {
        QTest::addColumn<QString>("change");
        for (const char* change : {"none", "outro", "unqueued", "sleep"})
            QTest::newRow(change) << change;
    }

    void theNextInTheQueueIsOpenedBeforeTheEnd()
    {
        QFETCH(QString, change);
        Listening scene;
        scene.server.serve("/audio", "audio/wav", sandbox::tones({{440, 5}}));
        scene.show.episodes.prepend(
            {"2", "Next", {}, scene.server.serve("/next", "audio/wav", sandbox::tones({{660, 60}}))});
        VERIFY_OK(await(scene.app->refresher.refresh(scene.feed)));
        const library::ItemId next = scene.app.items(scene.feed).first().id;
        scene.app.change([&](library::Tables& tables) { tables.queue.append(next); });
        if (change == "outro")
            VERIFY_OK(
                await(scene.app->library.changeFeed(scene.feed, [](auto& feed) { feed.preferences["outro"] = 1; })));
        const QSignalSpy finished(&scene.player, &media::Player::finished);
        scene.player.play(scene.id);
        EVENTUALLY(!scene.server.requests("/next").isEmpty());
        QVERIFY(finished.isEmpty());
        if (change == "unqueued")
            scene.app.change([&](library::Tables& tables) { tables.queue.remove(next); });
        scene.player.setStopsAtEnd(change == "sleep");
        EVENTUALLY(scene.item().state.read);
        const bool goesOn = change == "none" || change == "outro";
        QCOMPARE(scene.player.isPlaying(), goesOn);
        QCOMPARE(scene.player.item(), goesOn ? next : scene.id);
        EVENTUALLY(m_sink.hears(goesOn ? 660 : 0));
        EVENTUALLY(!goesOn || (scene.player.position() > 0.5 && scene.player.duration() == 60));
        QVERIFY(scene.item().state.position == 0 && finished.size() == 1);
        QCOMPARE(scene.server.requests("/next").size(), 1);
    }

    void aHigherSpeedKeepsThePitch()
    {
        Listening scene;
        scene.server.serve("/audio", "audio/wav", sandbox::tones({{440, 6}, {660, 60}}));
        scene.player.mixer().setSpeed(2);
        m_sink.forget();
        scene.player.play(scene.id);
        EVENTUALLY(m_sink.hears(660));
        const double heard = m_sink.secondsOf(440);
        QVERIFY2(heard > 2 && heard < 3.5, qPrintable(QString::number(heard)));
    }

    void storesThePlaceWhileItPlays()
    {
        Listening scene;
        scene.server.serve("/audio", "audio/wav", m_tones);
        scene.player.mixer().setSpeed(3);
        scene.player.play(scene.id);
        EVENTUALLY(scene.player.position() > 8);
        QVERIFY(scene.player.position() - scene.item().state.position < 5);
        const media::Player afterCrash(scene.app->library, scene.app->episodes);
        QCOMPARE(afterCrash.item(), scene.id);
        QCOMPARE(afterCrash.mixer().speed(), 3);
        QVERIFY(afterCrash.position() > 3);
    }

    void anAddressFromOutsideFindsItsEpisodeAmongOnesThatDifferByQuery()
    {
        OneEpisode scene;
        const auto addressOf = [&](const char* id) { return scene.server.url("/get.mp3?episode=") + id; };
        scene.show.episodes = {{"a", "First", {}, addressOf("a")}, {"b", "Second", {}, addressOf("b")}};
        must(await(scene.app->refresher.refresh(scene.feed)));
        const auto opened = [&](const char* id) {
            const auto item =
                await(refresh::episodeForAddress(scene.app->library, Secret(addressOf(id)), scene.app.clock.now()));
            return scene.app->library.item(must(item)).value_or(library::ItemRecord()).title;
        };
        QCOMPARE(QStringList({opened("a"), opened("b"), opened("c")}), QStringList({"First", "Second", "get"}));
    }

    void theEndMarksItPlayed()
    {
        Listening scene;
        scene.server.serve("/audio", "audio/wav", sandbox::tones({{440, 1}}));
        scene.player.play(scene.id);
        EVENTUALLY(scene.item().state.read);
        QCOMPARE(scene.item().state.position, 0);
    }

    void whatIsNoSoundFailsAndLeadsNowhere()
    {
        for (const QByteArray start : {"Just some text.\n", "#EXTM3U\n", "[playlist]\nFile1="}) {
            Listening scene;
            scene.server.serve("/audio", "audio/mpeg",
                               start + scene.server.serve("/other", "audio/wav", m_tones).toUtf8());
            const QSignalSpy failures(&scene.player, &media::Player::failed);
            scene.player.play(scene.id);
            EVENTUALLY(failures.count() == 1);
            QVERIFY(!scene.item().state.read);
            QVERIFY(scene.server.requests("/other").isEmpty());
        }
    }

    void playsTheUsualFormats_data()
    {
        QTest::addColumn<QString>("file");
        for (const char* file : {"out.mp3", "out.m4a", "out.ogg", "out.opus"})
            QTest::newRow(file) << file;
    }

    void playsTheUsualFormats()
    {
        QFETCH(QString, file);
        Listening scene;
        scene.server.serve("/audio", "application/octet-stream", encode(sandbox::tones({{440, 30}}), file)[file]);
        scene.player.play(scene.id);
        EVENTUALLY(m_sink.hears(440));
    }

    void playsTheSampleFiles()
    {
        REQUIRE_SAMPLES("chapters");
        for (const QFileInfo& file : sampleFolder("chapters").entryInfoList({"*.m4a", "*.mp3", "*.ogg", "*.opus"})) {
            Listening scene;
            scene.server.serve("/audio", "application/octet-stream", readFile(file.filePath()));
            scene.player.play(scene.id);
            EVENTUALLY(scene.player.position() > 0.5);
            QVERIFY(scene.player.duration() > 1);
        }
    }
};

LATCHKEY_TEST(PlayerTest)
#include "PlayerTest.moc"
