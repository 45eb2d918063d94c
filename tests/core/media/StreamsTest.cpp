#include "core/media/Player.h"
#include "tests/core/media/OneEpisode.h"
#include "tests/support/Film.h"
#include "tests/support/SoundSink.h"
#include "tests/support/Suite.h"

#include <QSignalSpy>

using namespace latchkey;
using namespace latchkey::test;
using sandbox::Reply;

namespace {

struct Broadcasting : OneEpisode {
    void serve(const QMap<QString, QByteArray>& files, const QString& folder = "/")
    {
        for (const auto& [name, bytes] : files.asKeyValueRange())
            server.serve(folder + name, "application/octet-stream", bytes);
    }

    void publish(const QString& ofShow, const QString& ofEpisode)
    {
        show.extra = ofShow;
        show.episodes[0].extra = ofEpisode;
        must(await(app->refresher.refresh(feed)));
    }

    media::Player player{app->library, app->episodes};
};

/// It ends with the eighth segment.
Reply livePlaylist(int published)
{
    QByteArray list = "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXT-X-MEDIA-SEQUENCE:100\n";
    for (int number = 0; number < published; ++number)
        list += "#EXTINF:1,\nout" + QByteArray::number(number) + ".ts\n";
    return Reply::of("application/vnd.apple.mpegurl", list + (published == 8 ? "#EXT-X-ENDLIST\n" : ""));
}

} // namespace

class StreamsTest : public QObject {
    Q_OBJECT

    SoundSink m_sink;

private slots:
    void cleanup() { EVENTUALLY(m_sink.hears(0)); }

    void followsALivePlaylistToItsEndAndDoesNotSaveIt()
    {
        Broadcasting scene;
        scene.serve(encode(sandbox::tones({{440, 4}, {660, 4}}), "-c:a aac -hls_time 1 -hls_list_size 0 out.m3u8"));
        int published = 3;
        scene.server.route("/audio", [&](const sandbox::Request&) { return livePlaylist(published); });
        VERIFY_CONTAINS(errorOf(await(scene.app->downloads.download(scene.id))), "live");
        const QSignalSpy ends(&scene.player, &media::Player::finished);
        scene.player.play(scene.id);
        EVENTUALLY(m_sink.hears(440));
        QVERIFY(scene.player.isLive());
        published = 7;
        EVENTUALLY(m_sink.hears(660));
        QCOMPARE(ends.count(), 0);
        published = 8;
        EVENTUALLY(ends.count() == 1);
    }

    void aLiveStreamGoesOnPastALostSegment()
    {
        Broadcasting scene;
        scene.serve(encode(sandbox::tones({{440, 4}, {660, 4}}), "-c:a aac -hls_time 1 -hls_list_size 0 out.m3u8"));
        scene.server.reply("/out3.ts", {404});
        int published = 3;
        scene.server.route("/audio", [&](const sandbox::Request&) { return livePlaylist(published); });
        scene.player.play(scene.id);
        EVENTUALLY(m_sink.hears(440));
        published = 7;
        EVENTUALLY(m_sink.hears(660) && !scene.server.requests("/out3.ts").isEmpty());
    }

    void playsAndSavesAStreamWhoseHeaderChanges()
    {
        Broadcasting scene;
        QByteArray list = "#EXTM3U\n#EXT-X-TARGETDURATION:6\n";
        for (const auto& [hertz, rate] : {std::pair(440, "44100"), std::pair(660, "22050")}) {
            const QByteArray folder = QByteArray::number(hertz) + '/';
            scene.serve(encode(sandbox::tones({{double(hertz), 5}}),
                               u"-c:a aac -ar %1 -hls_time 9 -hls_segment_type fmp4 out.m3u8"_s.arg(rate)),
                        u'/' + folder);
            list +=
                "#EXT-X-DISCONTINUITY\n#EXT-X-MAP:URI=\"" + folder + "init.mp4\"\n#EXTINF:5,\n" + folder + "out0.m4s\n";
        }
        scene.server.serve("/audio", "application/x-mpegurl", list + "#EXT-X-ENDLIST\n");
        for (const bool isDownloaded : {false, true}) {
            if (isDownloaded) {
                VERIFY_OK(await(scene.app->downloads.download(scene.id)));
                scene.server.setDown(true);
            }
            scene.player.playFrom(scene.id, 3);
            EVENTUALLY(m_sink.hears(440));
            EVENTUALLY(m_sink.hears(660));
            QVERIFY(qAbs(scene.player.duration() - 10) < 1);
            EVENTUALLY(!scene.player.isPlaying() && m_sink.hears(0));
        }
    }

    void anUnfinishedEpisodePlaysFromAnyPlaceAndPassesOverAGap()
    {
        Broadcasting scene;
        auto files = encode(sandbox::tones({{440, 6}, {660, 10}}),
                            "-c:a aac -hls_time 2 -hls_playlist_type event -hls_flags omit_endlist out.m3u8");
        files["audio"] = files["out.m3u8"].replace("out2.ts", "#EXT-X-GAP\nlost.ts");
        scene.serve(files);
        scene.player.playFrom(scene.id, 2);
        EVENTUALLY(m_sink.hears(440));
        EVENTUALLY(m_sink.hears(660));
        QVERIFY(!scene.player.isLive());
    }

    void savesNothingThatWouldNotPlayThrough_data()
    {
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("second");
        QTest::newRow("another codec") << "-c:a mp3"
                                       << "-c:a aac";
        QTest::newRow("two headers of a rare codec") << "-c:a flac -strict -2 -hls_segment_type fmp4"
                                                     << "-c:a flac -strict -2 -ar 8000 -hls_segment_type fmp4";
        QTest::newRow("a list of addresses") << ""
                                             << "";
    }

    void savesNothingThatWouldNotPlayThrough()
    {
        QFETCH(QString, first);
        QFETCH(QString, second);
        Broadcasting scene;
        QByteArray list = "#EXTM3U\n";
        for (const auto& [folder, codec] : {std::pair(QByteArray("a/"), first), std::pair(QByteArray("b/"), second)}) {
            if (codec.isEmpty()) {
                list += "#EXTINF:3,\n" + folder + "sound.mp3?token=secret\n";
                continue;
            }
            scene.serve(encode(sandbox::tones({{440, 3}}), codec + " -hls_time 9 out.m3u8"), u'/' + folder);
            const bool hasHeader = codec.contains(u"fmp4");
            list += "#EXT-X-DISCONTINUITY\n" +
                    (hasHeader ? "#EXT-X-MAP:URI=\"" + folder + "init.mp4\"\n" : QByteArray()) + "#EXTINF:3,\n" +
                    folder + (hasHeader ? "out0.m4s\n" : "out0.ts\n");
        }
        scene.server.serve("/audio", "audio/mpeg", list + (first.isEmpty() ? "" : "#EXT-X-ENDLIST\n"));
        VERIFY_CONTAINS(errorOf(await(scene.app->downloads.download(scene.id))), "damaged");
    }

    void savesPictureAndSeparateSoundAsOneFile()
    {
        Broadcasting scene;
        scene.serve(film(separateSound));
        scene.server.reply("/audio", Reply::redirect("/out.main"));
        VERIFY_OK(await(scene.app->downloads.download(scene.id)));
        const QJsonObject probed = runProgram("ffprobe", {"-v", "error", "-show_streams", "-show_format", "-of", "json",
                                                          QDir(scene.app.folder()).filePath(scene.item().state.file)})
                                       .json()
                                       .object();
        QCOMPARE(probed["streams"].toArray().size(), 2);
        QVERIFY(qAbs(probed["format"]["duration"].toString().toDouble() - 60) < 1);
    }

    void playsAnotherVersionFromTheSamePlace()
    {
        Broadcasting scene;
        scene.server.serve("/audio", "audio/wav", sandbox::tones({{440, 60}}));
        scene.server.serve("/dubbed", "audio/wav", sandbox::tones({{300, 30}, {660, 30}}));
        scene.publish({},
                      "<podcast:alternateEnclosure type='audio/wav' title='Dubbed' lang='de' rel='dub'>"
                      "<podcast:source uri='ipfs://x'/><podcast:source uri='/dubbed'/></podcast:alternateEnclosure>");
        scene.player.playFrom(scene.id, 31);
        EVENTUALLY(m_sink.hears(440));
        scene.player.setVersion(1);
        EVENTUALLY(m_sink.hears(660));
    }

    void takesTheTranscriptInTheWantedLanguage()
    {
        Broadcasting scene;
        QString links;
        for (const QString language : {"fr", "en-GB", "de"}) {
            const QString address = scene.server.serve('/' + language, "text/vtt",
                                                       "WEBVTT\n\n00:00.000 --> 00:01.000\n" + language.toUtf8());
            links += uR"(<podcast:transcript url="%1" type="text/vtt" language="%2"/>)"_s.arg(address, language);
        }
        scene.publish("<language>en</language>", links);
        QCOMPARE(must(await(scene.app->enrichment.transcript(scene.id))).first().text, "en-GB");
        VERIFY_OK(await(scene.app->library.changeFeed(
            scene.feed, [](library::FeedRecord& feed) { feed.preferences["transcript-language"] = "fr"; })));
        QCOMPARE(must(await(scene.app->enrichment.transcript(scene.id))).first().text, "fr");
    }

    void aFileThatCannotBeDecodedSaysSoAndTheQueueGoesOn_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("no format") << QByteArray(200'000, '\x01');
        QTest::newRow("no such codec") << sandbox::tones({{440, 5}}).replace(20, 2, "\x34\x12");
    }

    void aFileThatCannotBeDecodedSaysSoAndTheQueueGoesOn()
    {
        QFETCH(QByteArray, bytes);
        Broadcasting scene;
        scene.server.serve("/audio", "audio/wav", bytes);
        scene.show.episodes.append(
            {"2", "Sound", {}, scene.server.serve("/sound", "audio/wav", sandbox::tones({{660, 30}}))});
        scene.publish({}, {});
        scene.app.change([&](library::Tables& tables) {
            tables.queue.append(scene.id);
            tables.queue.append(scene.id + 1);
        });
        const QSignalSpy failures(&scene.player, &media::Player::failed);
        scene.player.play(scene.id);
        EVENTUALLY(m_sink.hears(660));
        QCOMPARE(failures.count(), 1);
        QVERIFY(!scene.item().state.read);
    }
};

LATCHKEY_TEST(StreamsTest)
#include "StreamsTest.moc"
