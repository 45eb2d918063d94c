#include "tests/core/media/OneEpisode.h"
#include "tests/sandbox/Content.h"
#include "tests/support/Encoder.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::Reply;
using sandbox::Request;

namespace {

QByteArray downloaded(OneEpisode& scene)
{
    const auto done = await(scene.app->downloads.download(scene.id));
    return done ? readFile(scene.app->episodes.localFile(scene.item())) : done.error().message.toUtf8();
}

} // namespace

class DownloadsTest : public QObject {
    Q_OBJECT

    const QByteArray m_audio = sandbox::melody(1, 20);

private slots:
    void worksWithoutRangesOrALength()
    {
        OneEpisode scene;
        scene.server.reply("/audio", Reply::of("audio/wav", m_audio).with(Reply::Fault::OmitLength));
        QVERIFY(downloaded(scene) == m_audio);
    }

    void asksAgainWithoutARangeThatGaveNothing()
    {
        const QByteArray whole =
            "bytes 0-" + QByteArray::number(m_audio.size() - 1) + '/' + QByteArray::number(m_audio.size());
        for (const Reply& refusal : {Reply{416}, Reply{206}, Reply{206}.with("Content-Range", whole)}) {
            OneEpisode scene;
            scene.server.route("/audio", [&](const Request& request) {
                return request.headers.contains("range") ? refusal : Reply::of("audio/wav", m_audio);
            });
            QVERIFY(downloaded(scene) == m_audio);
        }
    }

    void isSavedUnderItsTrueEndingWhateverItIsCalled()
    {
        const QList<std::pair<QString, QString>> files{
            {"mp3", "image/jpeg"}, {"m4a", "audio/mpeg"},           {"opus", "application/octet-stream"},
            {"ogg", "audio/mpeg"}, {"flac", "binary/octet-stream"}, {"aac", "audio/mpeg"},
            {"aiff", ""},          {"wma", "application/unknown"},  {"ts", "application/x-mpeg"}};
        for (const auto& [ending, type] : files) {
            const QByteArray bytes = encode(sandbox::melody(1, 1), "out." + ending).value("out." + ending);
            OneEpisode scene;
            const QString address = scene.server.serve(ending == "mp3" ? "/2.mp3" : "/get.php", type.toLatin1(), bytes);
            scene.server.serve(
                "/feed", "text/xml",
                u"<rss><channel><item><guid>1</guid><enclosure url='%1' type='%2'/></item></channel></rss>"_s
                    .arg(address, type)
                    .toUtf8());
            VERIFY_OK(await(scene.app->refresher.refresh(scene.feed)));
            QVERIFY2(scene.item().isPlayable() && downloaded(scene) == bytes, qPrintable(ending));
            QCOMPARE(QFileInfo(scene.item().state.file).suffix(), ending);
        }
        QVERIFY(!(feed::Enclosure{"https://example.org/a.pdf", "application/octet-stream"}.isPlayable()));
    }

    void anEncryptedSegmentMayBeginLikeAPackedFile()
    {
        // The first block is decrypted by itself and then joined with the vector, so any ciphertext can stand there.
        const QByteArray key = "\x1f\x8b" + QByteArray(14, 'k');
        const QStringList cipher{"enc", "-aes-128-cbc", "-K", key.toHex(), "-iv", QString(32, '0')};
        const QByteArray first = runProgram("openssl", cipher + QStringList{"-d", "-nopad"}, key).output;
        const QByteArray segment = runProgram("openssl", cipher, first + m_audio).output;
        QVERIFY(segment.startsWith("\x1f\x8b"));
        OneEpisode scene;
        scene.server.serve("/key", "application/octet-stream", key);
        scene.server.serve("/0.ts", "video/mp2t", segment);
        scene.server.serve("/audio", "application/x-mpegurl",
                           "#EXTM3U\n#EXT-X-KEY:METHOD=AES-128,URI=\"key\"\n#EXTINF:20,\n0.ts\n#EXT-X-ENDLIST\n");
        QVERIFY(downloaded(scene) == first + m_audio);
    }

    void doesNotGoByTheFeedsLength()
    {
        OneEpisode scene;
        scene.server.serve("/audio", "audio/wav", m_audio);
        for (const QString length : {"1", "999999999999"}) {
            scene.server.serve("/feed", "text/xml",
                               scene.show.rss().replace("<enclosure", "<enclosure length='" + length + "'").toUtf8());
            VERIFY_OK(await(scene.app->refresher.refresh(scene.feed)));
            QCOMPARE(scene.item().enclosure->length, length.toLongLong());
            QVERIFY(downloaded(scene) == m_audio);
            QFile::remove(scene.app->episodes.localFile(scene.item()));
        }
    }
    void picksUpAfterABrokenConnectionAtTheResolvedAddress()
    {
        OneEpisode scene;
        scene.server.reply("/audio", Reply::redirect("/stitched"));
        scene.server.route("/stitched", [&](const Request& request) {
            return Reply::file(request, "audio/wav", m_audio)
                .with(request.headers.contains("if-range") ? Reply::Fault::None : Reply::Fault::CutOff);
        });
        QVERIFY(downloaded(scene) == m_audio);
        QCOMPARE(scene.server.requests("/audio").size(), 1);
        QVERIFY(scene.server.requests("/stitched").last().headers["range"] != "bytes=0-");
    }

    void neverSplicesTwoVersions()
    {
        OneEpisode scene;
        int visits = 0;
        scene.server.route("/audio", [&](const Request& request) {
            return ++visits == 1 ? Reply::file(request, "audio/wav", sandbox::melody(2, 20)).with(Reply::Fault::CutOff)
                                 : Reply::file(request, "audio/wav", m_audio);
        });
        QVERIFY(downloaded(scene) == m_audio);
    }

    void anErrorPageIsNotSaved()
    {
        OneEpisode scene;
        for (const char* page : {"\n<!DOCTYPE html><p>Sorry", "<h1>404</h1>", "<br />\n<b>Warning", "{\"error\": 1}"}) {
            scene.server.reply("/audio", Reply::of("audio/mpeg", page));
            VERIFY_CONTAINS(downloaded(scene), "web page");
        }
        QCOMPARE(scene.item().state.file, "");
    }

    void aPackedFileIsNotSavedAsSound()
    {
        OneEpisode scene;
        for (const auto& [program, label] : {std::pair("gzip", "gzip"), {"zstd", "zstd"}, {"brotli", "br"}}) {
            const QByteArray packed = runProgram(program, {"-c"}, m_audio).output;
            scene.server.reply("/audio", Reply::of("audio/wav", packed).with("Content-Encoding", label));
            VERIFY_CONTAINS(downloaded(scene), "compressed");
        }
        scene.server.reply("/audio", Reply::of("audio/wav", m_audio).with("Content-Encoding", "gzip"));
        QVERIFY(downloaded(scene) == m_audio);
    }

    void aLapsedAddressIsFetchedAnewOnce()
    {
        OneEpisode scene;
        scene.server.route("/audio", [&](const Request& request) {
            return request.field("s") == "new" ? Reply::file(request, "audio/wav", m_audio) : Reply{403};
        });
        VERIFY_CONTAINS(downloaded(scene), "403");
        QCOMPARE(scene.server.requests("/audio").size(), 2);
        QVERIFY(!scene.server.requests("/feed").last().headers.contains("if-none-match"));
        scene.show.episodes[0].audio += "?s=new";
        QVERIFY(downloaded(scene) == m_audio);
    }

    void namesAreSafeAndDistinct()
    {
        for (const QString& title : {QString("../../AC/DC: live?"), QString(".."), QString("長").repeated(400)}) {
            OneEpisode scene(title);
            scene.show.episodes.append({"2", title, {}, scene.server.url("/audio2")});
            scene.server.serve("/audio*", "audio/wav", m_audio);
            VERIFY_OK(await(scene.app->refresher.refresh(scene.feed)));
            QSet<QString> files;
            for (const library::ItemRecord& item : scene.app.items(scene.feed)) {
                VERIFY_OK(await(scene.app->downloads.download(item.id)));
                const QString file = scene.app->library.item(item.id)->state.file;
                QVERIFY2(file.startsWith("downloads/") && file.count('/') == 2 && !file.contains("..") &&
                             file.endsWith(".wav"),
                         qPrintable(file));
                files.insert(file);
            }
            QCOMPARE(files.size(), 2);
        }
    }
};

LATCHKEY_TEST(DownloadsTest)
#include "DownloadsTest.moc"
