#include "tests/sandbox/Content.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/Show.h"
#include "tests/support/Programs.h"
#include "tests/support/Samples.h"
#include "tests/support/SoundSink.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

using namespace latchkey;
using namespace latchkey::test;

namespace {

/// A window with a podcast and a blog, at the size and in the theme of the test's row.
struct Shelves {
    Shelves()
    {
        QFETCH_GLOBAL(int, width);
        QFETCH_GLOBAL(bool, isDark);
        desk.window()->resize(width, 800);
        desk.model().appearance()->setChoice(isDark ? gui::Appearance::Dark : gui::Appearance::Light);
        desk.model().settings()->set("local/directory", publisher.directory());
        must(await(desk->subscriber.subscribe(
            {.address = Secret(publisher.blogPage() + "atom.xml"), .folder = {"Outdoors"}})));
        must(await(desk->subscriber.subscribe({.address = Secret(publisher.openPodcast())})));
        // The welcome screen stays until the window has read the feeds.
        desk.waitFor("items");
    }

    void photograph(const QString& name) const
    {
        desk.photograph(name + '-' + QString::number(desk.window()->width()));
    }

    void open(const QString& place)
    {
        if (!desk.find("sidebar"))
            desk.click("back");
        desk.clickIn("sidebar", place);
    }

    void playTheNewest()
    {
        open("Harbour Lights");
        desk.clickIn("items", "The pilot's ladder");
        desk.press(Qt::Key_P);
        EVENTUALLY(player.position() > 0.5);
    }

    SoundSink sink;
    sandbox::PlainPublisher publisher;
    Desk desk;
    gui::PlayerView& player = *desk.model().player();
};

} // namespace

class ShowsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<int>("width");
        QTest::addColumn<bool>("isDark");
        QTest::newRow("wide") << 1440 << false;
        QTest::newRow("narrow") << 720 << true;
    }

    void browsesTheCoversAndMeetsAShow()
    {
        Shelves scene;
        Desk& desk = scene.desk;
        scene.open("Shows");
        desk.waitFor("cover Field Notes");
        scene.photograph("shows");
        desk.click("showOptions");
        desk.click("Podcasts");
        EVENTUALLY(!desk.find("cover Field Notes"));
        desk.click("cover Harbour Lights");
        if (desk.window()->width() < 1000)
            desk.click("feedTitle");
        EVENTUALLY(desk.text("showPane").contains("Support the harbour") &&
                   desk.text("showPane").contains("Field Notes"));
        scene.photograph("show");
        desk.clickIn("showPane", "Play the trailer");
        EVENTUALLY(scene.player.position() > 0.5 &&
                   scene.player.property("title").toString().contains("What the harbour hears"));
    }

    void aCoversMenuLeavesTheGridOpen()
    {
        Shelves scene;
        Desk& desk = scene.desk;
        scene.open("Shows");
        desk.waitFor("cover Field Notes");
        desk.waitFor("covers")->forceActiveFocus();
        desk.press(Qt::Key_Menu);
        desk.waitFor("unsubscribe");
        scene.photograph("cover-menu");
        desk.click("unsubscribe");
        EVENTUALLY(!desk.find("cover Field Notes") && desk.find("cover Harbour Lights"));
        QTest::mouseClick(desk.window(), Qt::RightButton, {},
                          desk.waitFor("cover Harbour Lights")->mapToScene({50, 50}).toPoint());
        desk.click("About this feed");
        EVENTUALLY(desk.text("showPane").contains("Support the harbour"));
    }

    void theKeysGoOnFromACoverToItsEpisodes()
    {
        Shelves scene;
        Desk& desk = scene.desk;
        scene.open("Shows");
        desk.waitFor("cover Field Notes");
        desk.waitFor("covers")->forceActiveFocus();
        desk.press(Qt::Key_Return);
        EVENTUALLY(desk.find("items") && desk.find("items")->hasActiveFocus());
    }

    void escapeClosesNowPlayingFromThePlayerBarToo()
    {
        Shelves scene;
        Desk& desk = scene.desk;
        scene.playTheNewest();
        desk.press(Qt::Key_P, Qt::ControlModifier);
        desk.waitFor("nowPlayingView");
        desk.waitFor("output")->forceActiveFocus();
        desk.press(Qt::Key_Escape);
        EVENTUALLY(!desk.find("nowPlayingView"));
    }

    void leavingAPageDoesNotPassThroughTheListFromBefore()
    {
        Shelves scene;
        gui::Selection& selection = *scene.desk.model().selection();
        scene.open("Harbour Lights");
        scene.open("Shows");
        QList<library::FeedId> shown;
        const QObject watcher;
        connect(&selection, &gui::Selection::pageChanged, &watcher, [&] { shown.append(selection.feed()); });
        scene.open("History");
        QCOMPARE(shown, QList<library::FeedId>{0});
    }

    void aLongTranscriptOpensAtItsPassageAndLendsNoWordsToTheChapters()
    {
        Shelves scene;
        Desk& desk = scene.desk;
        QString words = "WEBVTT\n\n";
        for (int second = 0; second < 59; ++second)
            words += u"00:%1.000 --> 00:%1.900\nPassage %1.\n\n"_s.arg(second, 2, 10, QChar(u'0'));
        scene.publisher.site.serve("/harbour/words.vtt", "text/vtt", words.toUtf8());
        scene.playTheNewest();
        scene.player.playOrPause();
        scene.player.seek(50.5);
        desk.click("openNowPlaying");
        desk.clickIn("nowPlayingView", "Transcript");
        EVENTUALLY(desk.text("nowPlayingView").contains("Passage 50."));
        desk.clickIn("nowPlayingView", "Chapters");
        EVENTUALLY(desk.text("nowPlayingView").contains("Waiting for the ship") &&
                   !desk.text("nowPlayingView").contains("Passage"));
    }

    void tunesInToAShowThatIsOnTheAir()
    {
        Shelves scene;
        sandbox::Server station;
        station.reply(
            "/on-air",
            sandbox::Reply::of("audio/wav", sandbox::tones({{660, 60}})).with(sandbox::Reply::Fault::OmitLength));
        const sandbox::Show show{.title = "Station",
                                 .extra =
                                     "<podcast:liveItem status='live' start='2026-01-01T10:00:00Z'><title>The night "
                                     "shift</title><enclosure url='/on-air' type='audio/wav'/></podcast:liveItem>"
                                     "<podcast:liveItem status='ended' start='2025-01-01T10:00:00Z'><title>Last "
                                     "year</title></podcast:liveItem>"};
        scene.desk.add(station.serve("/feed", "text/xml", show.rss().toUtf8()));
        scene.desk.click("Tune in");
        EVENTUALLY(scene.sink.hears(660) && scene.player.property("live").toBool());
        QVERIFY(scene.desk.shows("The night shift") && !scene.desk.shows("Last year"));
        scene.photograph("live");
    }

    void foldsTheSidebarAndTakesAFeedIntoAFolder()
    {
        Shelves scene;
        Desk& desk = scene.desk;
        desk.click("section lists");
        EVENTUALLY(!desk.text("sidebar").contains("Starred"));
        desk.drag("sidebar", "Harbour Lights", "Outdoors");
        EVENTUALLY(desk->library.feed(2)->folder == QStringList{"Outdoors"});
        desk.click("section lists");
        desk.model().sidebar()->toggleHidden("downloads");
        desk.restart();
        EVENTUALLY(desk.text("sidebar").contains("Starred") && !desk.text("sidebar").contains("Downloads"));
    }

    void headingsKeepTheirNamesThroughScrolling()
    {
        Shelves scene;
        sandbox::Server server;
        for (int number = 0; number < 60; ++number) {
            const QString address = server.serve(u"/%1"_s.arg(number), "text/xml",
                                                 sandbox::Show{.title = u"Show %1"_s.arg(number)}.rss().toUtf8());
            must(await(scene.desk->subscriber.subscribe({.address = Secret(address)})));
        }
        for (const Qt::Key key : {Qt::Key_End, Qt::Key_Home, Qt::Key_End, Qt::Key_Home}) {
            scene.desk.waitFor("sidebar")->forceActiveFocus();
            scene.desk.press(key);
            scene.desk.window()->grabWindow();
        }
        const auto placeOf = [&](const QString& name) { return scene.desk.waitFor(name)->mapToScene({}).y(); };
        QVERIFY(placeOf("section lists") < placeOf("section feeds"));
    }

    void aRightClickKeepsTheSelectionAndNowPlayingGivesTheFocusBack()
    {
        Shelves scene;
        Desk& desk = scene.desk;
        scene.playTheNewest();
        desk.press(Qt::Key_P, Qt::ControlModifier);
        desk.click("Transcript");
        desk.click("transcriptSearch");
        desk.press(Qt::Key_Escape);
        EVENTUALLY(desk.find("items") && desk.find("items")->hasActiveFocus());
        desk.press(Qt::Key_A, Qt::ControlModifier);
        desk.waitFor("5 items selected");
        QTest::mouseClick(desk.window(), Qt::RightButton, {},
                          desk.waitFor("Fog signals")->mapToScene({5, 5}).toPoint());
        desk.press(Qt::Key_Escape);
        QVERIFY(desk.find("5 items selected"));
    }

    void skipsMarksAndRemembersFromNowPlaying()
    {
        Shelves scene;
        Desk& desk = scene.desk;
        scene.playTheNewest();
        desk.click("openNowPlaying");
        desk.click("chapterTick 1");
        desk.waitFor("chapterLink 2");
        scene.photograph("now-playing");
        scene.player.seek(29);
        EVENTUALLY(scene.player.position() > 66 && scene.player.position() < 80);
        desk.press(Qt::Key_B, Qt::ControlModifier);
        desk.waitFor("Add the bookmark");
        desk.type("<b>Swell</b>\r");
        scene.player.playOrPause();
        desk.click("closeNowPlaying");
        scene.open("Bookmarks");
        EVENTUALLY(desk.text("bookmarks").contains("<b>Swell</b>") &&
                   desk.text("bookmarks").contains("top of the swell"));
        scene.photograph("bookmarks");
        const QTemporaryDir folder;
        desk.click("Export…");
        desk.pickFile(folder.filePath("marks.md"));
        EVENTUALLY(desk.shows("Exported 1 bookmark"));
        VERIFY_CONTAINS(readFile(folder.filePath("marks.md")), "top of the swell");
        scene.open("History");
        EVENTUALLY(desk.text("items").contains("The pilot's ladder"));
        desk.click("Statistics");
        EVENTUALLY(desk.text("statistics").contains("Harbour Lights"));
        desk.waitFor("chart");
        scene.photograph("history");
    }

    void aPhraseInATranscriptPlaysFromItsMoment()
    {
        Shelves scene;
        Desk& desk = scene.desk;
        scene.playTheNewest();
        scene.player.playOrPause();
        await(desk->enrichment.fetchAll(desk.model().item()->itemId()));
        desk.press(Qt::Key_F, Qt::ControlModifier);
        desk.type("\"rope and wooden\"");
        desk.waitFor("playMoment");
        scene.photograph("hit");
        desk.click("playMoment");
        EVENTUALLY(scene.player.isPlaying() && scene.player.position() >= 30);
        desk.press(Qt::Key_F, Qt::ControlModifier);
        desk.press(Qt::Key_A, Qt::ControlModifier);
        desk.type("\"wooden and rope\"");
        EVENTUALLY(desk.shows("Nothing found"));
    }

    void playsOnTheChosenOutputAndPausesWhenItGoes()
    {
        Shelves scene;
        Desk& desk = scene.desk;
        const QString module = runProgram("pactl", {"load-module", "module-null-sink", "sink_name=ears",
                                                    "sink_properties=device.description=Headphones"})
                                   .output.trimmed();
        scene.playTheNewest();
        EVENTUALLY(scene.sink.level() > 0.01);
        desk.click("output");
        desk.waitFor("Headphones");
        scene.photograph("output");
        desk.click("Headphones");
        EVENTUALLY(scene.sink.level() < 0.001 && scene.player.isPlaying());
        runProgram("pactl", {"unload-module", module});
        EVENTUALLY(!scene.player.isPlaying() && desk.shows("Headphones was disconnected"));
    }

    void skipsAsFarAsSetAndOpensAnAddressFromTheDesktop()
    {
        Shelves scene;
        scene.playTheNewest();
        scene.player.playOrPause();
        scene.desk.model().settings()->set("player/skip-forward", 45);
        const double before = scene.player.position();
        scene.player.skipForward();
        QCOMPARE(scene.player.position(), before + 45);
        runProgram("playerctl", {"open", scene.publisher.site.url("/harbour/audio/1.wav")});
        EVENTUALLY(scene.player.isPlaying() && scene.player.property("title").toString() == "Fog signals");
    }

    void offersTheCountrysChartBeforeAnythingIsTyped()
    {
        Shelves scene;
        scene.desk.model().settings()->set("directory/country", "de");
        scene.desk.model().directory()->open();
        scene.desk.waitFor("Quayside Audio · Documentary");
        scene.photograph("charts");
        QCOMPARE(scene.publisher.site.requests("/directory/de/rss/toppodcasts").size(), 1);
        scene.desk.click("Harbour Lights");
        EVENTUALLY(!scene.publisher.site.requests("/directory/lookup").isEmpty());
    }
};

LATCHKEY_TEST(ShowsTest)
#include "ShowsTest.moc"
