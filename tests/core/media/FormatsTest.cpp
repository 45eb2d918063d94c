#include "core/media/Player.h"
#include "tests/core/media/OneEpisode.h"
#include "tests/sandbox/Content.h"
#include "tests/support/Encoder.h"
#include "tests/support/SoundSink.h"
#include "tests/support/Suite.h"

#include <QSignalSpy>

using namespace latchkey;
using namespace latchkey::test;

class FormatsTest : public QObject {
    Q_OBJECT

    SoundSink m_sink;

private slots:
    void cleanup() { EVENTUALLY(m_sink.hears(0)); }

    void playsSeeksAndDownloads_data()
    {
        QTest::addColumn<QString>("output");
        const QString video = "-f lavfi -i color=size=32x32:rate=2:duration=60 -c:v mpeg2video ";
        const QString hls = "-hls_time 6 -hls_playlist_type vod ";
        QTest::newRow("video") << video + "out.mp4";
        QTest::newRow("HLS with video and a main playlist")
            << video + hls + "-b:v 9k -master_pl_name out.main out.m3u8";
        QTest::newRow("HLS in ranges of one MP4") << hls + "-hls_segment_type fmp4 -hls_flags single_file out.m3u8";
        QTest::newRow("HLS with a key") << hls + "-hls_enc 1 -hls_enc_key 0123456789abcdef out.m3u8";
    }

    void playsSeeksAndDownloads()
    {
        QFETCH(QString, output);
        const auto files = encode(sandbox::tones({{440, 40}, {660, 20}}), output);
        OneEpisode scene;
        for (const auto& [name, bytes] : files.asKeyValueRange())
            scene.server.serve('/' + name, "application/octet-stream", bytes);
        scene.server.reply("/audio", sandbox::Reply::redirect(
                                         files.contains("out.main") ? "/out.main" : '/' + output.section(' ', -1)));
        media::Player player(scene.app->library, scene.app->episodes);
        player.play(scene.id);
        EVENTUALLY(m_sink.hears(440));
        QVERIFY(qAbs(player.duration() - 60) < 1);
        m_sink.forget();
        player.seek(41);
        EVENTUALLY(m_sink.hears(660));
        QVERIFY2(m_sink.secondsOf(440) < 1, qPrintable(QString::number(m_sink.secondsOf(440))));
        EVENTUALLY(player.position() > 42);
        player.seek(59);
        EVENTUALLY(scene.item().state.read);

        VERIFY_OK(await(scene.app->downloads.download(scene.id)));
        scene.server.setDown(true);
        player.playFrom(scene.id, 5);
        EVENTUALLY(m_sink.hears(440));
    }

    void seeksExactlyInAnMp3OfVaryingRate()
    {
        // Noise takes many bytes and a tone few, so a seek by the average rate would land far off.
        const QByteArray wave = sandbox::tones({{0, 200}, {440, 101}, {660, 2}, {880, 100}});
        OneEpisode scene;
        scene.server.serve("/audio", "audio/mpeg",
                           encode(wave, R"(-af aeval=val(0)+lt(t\,200)*(random(0)-0.5) -q:a 2 out.mp3)")["out.mp3"]);
        media::Player player(scene.app->library, scene.app->episodes);
        m_sink.forget();
        player.playFrom(scene.id, 302);
        EVENTUALLY(m_sink.hears(880));
        QCOMPARE(m_sink.secondsOf(440), 0);
        QVERIFY2(qAbs(m_sink.secondsOf(660) - 1) < 0.35, qPrintable(QString::number(m_sink.secondsOf(660))));
    }

    void aLostConnectionPausesAndKeepsThePlace()
    {
        OneEpisode scene;
        scene.server.serve("/audio", "audio/wav", sandbox::tones({{440, 900}, {660, 300}}));
        media::Player player(scene.app->library, scene.app->episodes);
        const QSignalSpy failures(&player, &media::Player::failed);
        player.play(scene.id);
        EVENTUALLY(m_sink.hears(440));
        scene.server.setDown(true);
        player.seek(1000);
        EVENTUALLY(failures.count() == 1 && !player.isPlaying() && scene.item().state.position == 1000);
        scene.server.setDown(false);
        player.resume();
        EVENTUALLY(m_sink.hears(660));
    }

    void skipsAShowsIntroAndOutro()
    {
        OneEpisode scene;
        scene.server.serve("/audio", "audio/wav", sandbox::tones({{300, 20}, {440, 2}, {800, 20}}));
        VERIFY_OK(await(scene.app->library.changeFeed(scene.feed, [](library::FeedRecord& feed) {
            feed.preferences = {{"intro", 20}, {"outro", 20}};
        })));
        media::Player player(scene.app->library, scene.app->episodes);
        m_sink.forget();
        player.play(scene.id);
        EVENTUALLY(scene.item().state.read && m_sink.hears(0));
        QVERIFY(m_sink.secondsOf(300) == 0 && m_sink.secondsOf(440) > 1 && m_sink.secondsOf(800) < 1);
    }

    void levelsAQuietEpisode()
    {
        OneEpisode scene;
        scene.server.serve("/audio", "audio/wav", sandbox::tones({{440, 120, 0.04}}));
        media::Player player(scene.app->library, scene.app->episodes);
        player.play(scene.id);
        EVENTUALLY(m_sink.hears(440));
        const double quiet = m_sink.level();
        scene.app->library.setSetting(library::settings::levelsVolume, "1");
        EVENTUALLY(m_sink.level() > 4 * quiet && m_sink.hears(440));
    }
};

LATCHKEY_TEST(FormatsTest)
#include "FormatsTest.moc"
