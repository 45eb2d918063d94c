#include "tests/sandbox/Content.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/Show.h"
#include "tests/support/SoundSink.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

#include <QQuickWindow>

using namespace latchkey;
using namespace latchkey::test;

class EpisodeTest : public QObject {
    Q_OBJECT

private slots:
    void fromTheFirstScreenToAFinishedEpisode_data()
    {
        QTest::addColumn<int>("width");
        QTest::addColumn<bool>("isDark");
        QTest::newRow("wide") << 1440 << false;
        QTest::newRow("narrow") << 720 << true;
    }

    void fromTheFirstScreenToAFinishedEpisode()
    {
        QFETCH(int, width);
        QFETCH(bool, isDark);
        const SoundSink sink;
        const sandbox::PlainPublisher publisher;
        Desk desk;
        const auto photograph = [&](const QString& name) { desk.photograph(name + '-' + QTest::currentDataTag()); };
        desk.window()->resize(width, 800);
        desk.model().appearance()->setChoice(isDark ? gui::Appearance::Dark : gui::Appearance::Light);
        desk.model().settings()->set("local/directory", publisher.directory());
        desk.click("Find a podcast");
        desk.click("showName");
        desk.type("harbour\r");
        desk.click("Harbour Lights");
        desk.waitFor("Fog signals");
        photograph("preview");
        QVERIFY(desk->library.feeds().isEmpty());
        desk.click("accept");

        desk.clickIn("items", "The pilot's ladder");
        desk.waitFor("Support the harbour");
        desk.waitFor("Quayside Audio (host)");
        desk.waitFor("articleText");
        photograph("notes");
        const gui::PlayerView& player = *desk.model().player();
        desk.press(Qt::Key_L);
        desk.click("1:05");
        EVENTUALLY(player.isPlaying() && player.position() >= 65);
        desk.click("Chapters");
        desk.clickIn("cues", "The climb");
        EVENTUALLY(player.position() < 40 && desk.model().episode()->chapters()->currentText() == "The climb");
        desk.waitFor("mark");
        photograph("chapters");
        desk.click("Transcript");
        EVENTUALLY(desk.model().episode()->transcript()->currentText().contains("gangway"));
        photograph("transcript");
        desk.click("transcriptSearch");
        desk.type("CAFE");
        EVENTUALLY(desk.model().episode()->transcript()->count() == 1);
        desk.clickIn("cues", "1:25");
        EVENTUALLY(desk->library.item(desk.model().item()->itemId())->state.read);
    }

    void theSameByKeyboardAlone()
    {
        const SoundSink sink;
        const sandbox::PlainPublisher publisher;
        Desk desk;
        desk.model().settings()->set("local/directory", publisher.directory());
        desk.tabTo("Find a podcast");
        desk.press(Qt::Key_Return);
        desk.tabTo("Name of a show");
        desk.type("harbour\r");
        desk.tabTo("Harbour Lights");
        desk.press(Qt::Key_Return);
        desk.waitFor("Fog signals");
        desk.tabTo("Subscribe");
        desk.press(Qt::Key_Return);
        EVENTUALLY(desk.text("items").contains("Fog signals"));
        desk.tabTo("Filter and order");
        desk.press(Qt::Key_Space);
        desk.waitFor("Oldest first");
        desk.press(Qt::Key_Escape);
        desk.press(Qt::Key_J);
        desk.press(Qt::Key_P);
        EVENTUALLY(desk.model().player()->chapters()->count() == 3);
        for (int step = 0; step < 2; ++step)
            desk.press(Qt::Key_Right, Qt::ControlModifier | Qt::ShiftModifier);
        desk.press(Qt::Key_Right, Qt::ControlModifier);
        EVENTUALLY(desk->library.item(desk.model().item()->itemId())->state.read);
    }

    void filtersOrdersAndActsOnMany()
    {
        sandbox::Server server;
        sandbox::Show show{.title = "Serial", .extra = "<itunes:type>Serial</itunes:type>"};
        for (int number = 4; number >= 1; --number) {
            const QString title = QString("Part %1").arg(number);
            show.episodes.append({title,
                                  title,
                                  {},
                                  server.serve(QString("/%1").arg(number), "audio/wav", sandbox::melody(1, 2)),
                                  2,
                                  sandbox::daysAgo(10 - number),
                                  QString("<itunes:season>%1</itunes:season>").arg((number + 1) / 2)});
        }
        Desk desk;
        const auto listed = [&] {
            QString parts;
            for (const library::ItemId id : desk.model().items()->ids())
                parts += desk->library.item(id)->title.back();
            return parts;
        };
        const auto choose = [&](const QString& option) {
            desk.click("listOptions");
            desk.click(option);
        };
        desk.add(server.serve("/feed", "text/xml", show.rss().toUtf8()));
        EVENTUALLY(listed() == "1234");
        choose("Season 2");
        EVENTUALLY(listed() == "34");
        desk.click("Show all");
        choose("Oldest first");
        EVENTUALLY(listed() == "4321");

        desk.clickIn("items", "Part 4");
        desk.clickIn("items", "Part 2", Qt::ShiftModifier);
        desk.clickIn("items", "Part 3", Qt::ControlModifier);
        desk.waitFor("2 items selected");
        desk.photograph("bulk");
        desk.clickIn("bulk", "Download");
        desk.clickIn("bulk", "Mark as read");
        choose("Downloaded");
        EVENTUALLY(listed() == "42");
        choose("Unplayed or unread");
        EVENTUALLY(listed() == "31");
        desk.clickIn("sidebar", "Downloads");
        desk.clickIn("items", "Part 4");
        desk.press(Qt::Key_A, Qt::ControlModifier);
        desk.press(Qt::Key_D, Qt::ShiftModifier);
        EVENTUALLY(listed().isEmpty());
        desk.click("undo");
        EVENTUALLY(listed() == "42" && desk.shows("128.1 kB used"));
    }

    void aDownloadSaysWhyItStopped()
    {
        sandbox::PlainPublisher publisher;
        Desk desk;
        desk.add(publisher.openPodcast());
        desk.clickIn("items", "Fog signals");
        const QTemporaryDir chosen;
        desk.press(Qt::Key_Comma, Qt::ControlModifier);
        desk.photograph("settings");
        desk.click("chooseDownloadFolder");
        desk.pickFile(chosen.path());
        desk.clickIn("sidebar", "Harbour Lights");
        publisher.site.setDown(true);
        desk.click("download");
        desk.waitFor("Resume download");
        desk.click("mainMenu");
        desk.click("Recent errors");
        EVENTUALLY(desk.text("problems").contains("Harbour Lights · Fog signals"));
        desk.photograph("problems");
        desk.clickIn("sidebar", "Downloads");
        desk.clickIn("items", "Fog signals");
        desk.photograph("downloads");
        publisher.site.setDown(false);
        desk.click("Resume all");
        EVENTUALLY(QFile::exists(chosen.filePath("Harbour Lights/Fog signals.wav")));
    }
};

LATCHKEY_TEST(EpisodeTest)
#include "EpisodeTest.moc"
