#include "tests/core/media/OneEpisode.h"
#include "tests/sandbox/Content.h"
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
        scene.server.reply("/audio", Reply::of("audio/mpeg", "\n<!DOCTYPE html><p>Sorry"));
        VERIFY_CONTAINS(downloaded(scene), "web page");
        QCOMPARE(scene.item().state.file, "");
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
