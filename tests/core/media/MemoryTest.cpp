#include "core/media/Bookmarks.h"
#include "core/media/ChapterSkipper.h"
#include "core/media/ListeningLog.h"
#include "core/media/Statistics.h"
#include "tests/core/media/OneEpisode.h"
#include "tests/sandbox/Content.h"
#include "tests/support/SoundSink.h"
#include "tests/support/Suite.h"

#include <QSignalSpy>

using namespace latchkey;
using namespace latchkey::test;

namespace {

/// An episode of 44 seconds, with a sponsor's word from the 2nd to the 22nd.
struct Sitting : OneEpisode {
    explicit Sitting(const QByteArray& ofSponsor = {})
    {
        server.serve("/audio", "audio/wav", sandbox::tones({{440, 2}, {300, 20}, {660, 22}}));
        server.serve("/chapters", "application/json",
                     R"({"chapters": [{"startTime": 0, "title": "Hello"}, {"startTime": 2, "title": "Our Sponsor")" +
                         ofSponsor + R"(}, {"startTime": 22, "title": "Tides"}]})");
        server.serve(
            "/words", "text/vtt",
            "WEBVTT\n\n00:00.000 --> 00:02.000\nHello.\n\n00:22.000 --> 00:44.000\n<v Pilot>The *ebb* begins.");
        show.episodes[0].extra =
            R"(<podcast:chapters url="/chapters" type="application/json+chapters"/><podcast:transcript url="/words" type="text/vtt"/>)";
        must(await(app->refresher.refresh(feed)));
        must(await(app->enrichment.fetchChapters(id)));
    }

    media::Statistics statistics() const
    {
        return media::Statistics::of(
            app->library.read([](const library::Tables& tables) { return tables.memories.totals(); }));
    }

    media::Player player{app->library, app->episodes};
    media::ListeningLog log{app->library, player, app.clock};
    media::ChapterSkipper skipper{app->library, app->enrichment, player};
};

} // namespace

class MemoryTest : public QObject {
    Q_OBJECT

    SoundSink m_sink;

private slots:
    void cleanup() { EVENTUALLY(m_sink.hears(0)); }

    void skipsAChapterAndCountsTheTimeSaved_data()
    {
        QTest::addColumn<bool>("byWord");
        QTest::newRow("unticked") << false;
        QTest::newRow("by a word in its title") << true;
    }

    void skipsAChapterAndCountsTheTimeSaved()
    {
        QFETCH(bool, byWord);
        Sitting scene;
        if (byWord)
            VERIFY_OK(await(scene.app->library.changeFeed(
                scene.feed, [](library::FeedRecord& feed) { feed.preferences["skip-chapters"] = "advert, sponsor"; })));
        else
            media::setChapterSkipped(scene.app->library, scene.id, 2, true);
        scene.player.mixer().setSpeed(2);
        m_sink.forget();
        scene.player.play(scene.id);
        EVENTUALLY(m_sink.hears(660) && scene.player.position() > 26);
        QVERIFY(m_sink.secondsOf(300) < 1);
        const double covered = scene.player.position();
        scene.player.pause();
        EVENTUALLY(scene.statistics().savedBySkipping > 0);
        const media::Statistics total = scene.statistics();
        QVERIFY2(qAbs(total.savedBySkipping - 20.0 / 2) < 1, qPrintable(QString::number(total.savedBySkipping)));
        QVERIFY(qAbs(total.seconds + total.savedBySpeed + 2 * total.savedBySkipping - covered) < 1.5);
        QVERIFY(qAbs(total.seconds - total.savedBySpeed) < 1);
        QCOMPARE(total.shows.first().show, "Episode");
    }

    void skipsAChapterOnlyToItsStatedEnd()
    {
        Sitting scene(", \"endTime\": 12");
        media::setChapterSkipped(scene.app->library, scene.id, 2, true);
        const QSignalSpy skips(&scene.player, &media::Player::skipped);
        scene.player.play(scene.id);
        EVENTUALLY(!skips.isEmpty() && m_sink.hears(300));
        QVERIFY(qAbs(skips.first().first().toDouble() - 10) < 1.5);
    }

    void playsASkippedChapterFromAMomentThatWasAskedFor()
    {
        Sitting scene;
        media::setChapterSkipped(scene.app->library, scene.id, 2, true);
        scene.app.change([](library::Tables&) {});
        scene.player.playFrom(scene.id, 10);
        EVENTUALLY(m_sink.hears(300) && scene.player.position() > 11);
    }

    void keepsNoHistoryWhenToldSo()
    {
        Sitting scene;
        scene.app->library.setSetting(library::settings::keepsHistory, "0");
        scene.player.play(scene.id);
        EVENTUALLY(scene.player.position() > 2);
        scene.player.pause();
        scene.app.change([](library::Tables&) {});
        QCOMPARE(scene.statistics().seconds, 0);
    }

    void goesBackALittleAfterALongPauseOnly()
    {
        Sitting scene;
        scene.player.playFrom(scene.id, 35);
        EVENTUALLY(m_sink.hears(660));
        scene.player.pause();
        const double paused = scene.player.position();
        scene.player.resume();
        QCOMPARE(scene.player.position(), paused);
        scene.player.pause();
        scene.app.clock.advance(3600);
        scene.player.resume();
        QVERIFY(scene.player.position() < paused - 2 && scene.player.position() > paused - 31);
    }

    void aBookmarkHasItsPassageAndStaysTextInMarkdown()
    {
        Sitting scene;
        library::Memory draft = media::draftBookmark(scene.app->library, scene.id, 25, scene.app.clock.now());
        draft.note = "# see [this](x)";
        VERIFY_OK(await(media::addBookmark(scene.app->library, scene.app->enrichment, draft)));
        VERIFY_OK(await(scene.app->removal.remove(scene.feed)));
        VERIFY_OK(await(scene.app->removal.purge(0)));
        const QString markdown = QString::fromUtf8(media::bookmarksAsMarkdown(
            scene.app->library.read([](const library::Tables& tables) { return tables.memories.bookmarks(); })));
        for (const char* part : {"# Episode", "0:25", R"(The \*ebb\* begins.)", R"(\# see \[this\])"})
            VERIFY_CONTAINS(markdown, part);
    }
};

LATCHKEY_TEST(MemoryTest)
#include "MemoryTest.moc"
