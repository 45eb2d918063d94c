#include "tests/sandbox/Content.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/Show.h"
#include "tests/support/Keyring.h"
#include "tests/support/Programs.h"
#include "tests/support/SoundSink.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

#include <QQuickItem>
#include <QQuickWindow>

using namespace latchkey;
using namespace latchkey::test;

namespace {

QString playerctl(const QStringList& arguments)
{
    return QString::fromUtf8(runProgram("playerctl", QStringList{"--player=latchkey"} + arguments).output.trimmed());
}

/// Three episodes, each a minute of its own pitch, queued from the window in this order.
struct QueueScene {
    QueueScene()
    {
        sandbox::Show show{"Tuning Forks"};
        for (const auto& [title, hertz] : {std::pair("Low", 300), std::pair("Middle", 500), std::pair("High", 800)}) {
            const QString path = QString("/%1.wav").arg(hertz);
            server.serve(path, "audio/wav", sandbox::tones({{double(hertz), 60}}));
            show.episodes.append({title, title, {}, server.url(path), 60, sandbox::daysAgo(hertz)});
        }
        server.serve("/feed", "application/rss+xml", show.rss().toUtf8());
        desk.add(server.url("/feed"));
        for (const char* title : {"Low", "Middle", "High"}) {
            desk.clickIn("items", title);
            desk.click("Add to queue");
            desk.waitFor("Remove from queue");
        }
        desk.clickIn("sidebar", "Queue");
    }

    QString order()
    {
        QStringList titles;
        for (const library::ItemId id :
             desk->library.read([](const library::Tables& tables) { return tables.queue.all(); }))
            titles.append(desk->library.item(id)->title);
        return titles.join(' ');
    }

    SoundSink sink;
    sandbox::Server server;
    Desk desk;
};

} // namespace

class ListeningTest : public QObject {
    Q_OBJECT

private slots:
    void theQueueIsReorderedAndLasts()
    {
        QueueScene scene;
        Desk& desk = scene.desk;
        desk.clickIn("items", "Middle");
        desk.click("Play next");
        EVENTUALLY(scene.order() == "Middle Low High" && desk.model().items()->currentRow() == 0);
        desk.press(Qt::Key_Down, Qt::AltModifier);
        EVENTUALLY(scene.order() == "Low Middle High" && desk.model().items()->currentRow() == 1);

        const QPoint from = desk.waitFor("grip 2")->mapToScene({10, 10}).toPoint();
        const QPoint to = desk.waitFor("grip 0")->mapToScene({10, 10}).toPoint();
        QTest::mousePress(desk.window(), Qt::LeftButton, {}, from);
        QTest::mouseMove(desk.window(), to);
        QTest::mouseRelease(desk.window(), Qt::LeftButton, {}, to);
        EVENTUALLY(scene.order() == "High Low Middle");
        desk.press(Qt::Key_Q);
        EVENTUALLY(scene.order() == "High Low");
        desk.restart();
        QCOMPARE(scene.order(), "High Low");
    }

    void draggingToTheEdgeScrollsALongQueue()
    {
        sandbox::Server server;
        sandbox::Show show{"Long"};
        for (int number = 0; number < 30; ++number)
            show.episodes.append({QString::number(number),
                                  QString("Part %1").arg(number),
                                  {},
                                  server.url('/' + QString::number(number))});
        Desk desk;
        desk.add(server.serve("/feed", "text/xml", show.rss().toUtf8()));
        desk.clickIn("items", "Part 0");
        desk.press(Qt::Key_A, Qt::ControlModifier);
        desk.press(Qt::Key_Q);
        desk.clickIn("sidebar", "Queue");
        desk.clickIn("items", "Part 0");
        const library::ItemId first = desk.model().selection()->item();
        const QPoint from = desk.waitFor("grip 0")->mapToScene({10, 10}).toPoint();
        const QPoint to(from.x(), desk.window()->height() - 5);
        QTest::mousePress(desk.window(), Qt::LeftButton, {}, from);
        QTest::mouseMove(desk.window(), to);
        EVENTUALLY(desk.find("items")->property("atYEnd").toBool());
        QTest::mouseRelease(desk.window(), Qt::LeftButton, {}, to);
        EVENTUALLY(desk.model().items()->ids().last() == first);
    }

    void playerctlPlaysThroughTheQueue()
    {
        QueueScene scene;
        QCOMPARE(playerctl({"status"}), "Stopped");
        playerctl({"play"});
        EVENTUALLY(scene.sink.hears(300));
        QCOMPARE(playerctl({"metadata", "--format", "{{status}} {{album}} {{title}} {{mpris:length}}"}),
                 "Playing Tuning Forks Low 60000000");

        playerctl({"position", "59"});
        EVENTUALLY(scene.sink.hears(500) && scene.order() == "Middle High");
        playerctl({"position", "20+"});
        playerctl({"next"});
        EVENTUALLY(scene.sink.hears(800));
        runProgram("dbus-send", {"--print-reply", "--dest=org.mpris.MediaPlayer2.latchkey", "/org/mpris/MediaPlayer2",
                                 "org.freedesktop.DBus.Properties.Set", "string:org.mpris.MediaPlayer2.Player",
                                 "string:Rate", "variant:double:1.5"});
        QCOMPARE(scene.desk.model().player()->speed(), 1.5);
        playerctl({"play-pause"});
        EVENTUALLY(scene.sink.pitch() == 0);

        scene.desk.clickIn("sidebar", "In progress");
        EVENTUALLY(scene.desk.text("items").contains("Middle") && !scene.desk.text("items").contains("Low"));
    }

    void speedAndSkippedSilenceShowInTheSamples()
    {
        QueueScene scene;
        Desk& desk = scene.desk;
        scene.server.serve("/300.wav", "audio/wav", sandbox::tones({{200, 1}, {300, 4}, {0, 20}, {400, 4}, {600, 31}}));
        playerctl({"play"});
        playerctl({"pause"});
        for (const char* choice : {"For this show only", "2×", "Skip silence", "Level the volume"}) {
            desk.click("speed");
            desk.click(choice);
        }
        playerctl({"position", "1"});
        scene.sink.forget();
        playerctl({"play"});
        EVENTUALLY(scene.sink.hears(600));
        const auto heard = [&](int hertz) { return scene.sink.secondsOf(hertz); };
        QVERIFY2(qAbs(heard(300) - 2) < 0.6 && qAbs(heard(400) - 2) < 0.6 && heard(0) < 1.5,
                 qPrintable(QString("%1 %2 %3").arg(heard(300)).arg(heard(400)).arg(heard(0))));
        // What was skipped counts towards the position.
        QVERIFY2(playerctl({"position"}).toDouble() > 28, qPrintable(playerctl({"position"})));
        playerctl({"next"});
        EVENTUALLY(scene.sink.hears(500));
        QCOMPARE(desk.model().player()->speed(), 2);
        QCOMPARE(desk->library.setting(library::settings::speed), "1");
    }

    void theDesktopGetsArtworkAndNoAddress()
    {
        const Keyring keyring;
        const SoundSink sink;
        const sandbox::PlainPublisher publisher;
        Desk desk;
        desk.add(publisher.personalFeed());
        EVENTUALLY(desk.model().items()->rowCount() > 0 && desk.model().feed()->feedId() != 0);
        desk.model().player()->toggle(1);
        EVENTUALLY(!QImage(QUrl(playerctl({"metadata", "mpris:artUrl"})).toLocalFile()).isNull());
        const QString metadata = playerctl({"metadata"});
        QVERIFY(!metadata.contains(publisher.token) && !metadata.contains("http"));
    }

    void theSleepTimerFadesOrWaitsForTheEnd()
    {
        QueueScene scene;
        Desk& desk = scene.desk;
        desk.press(Qt::Key_P);
        EVENTUALLY(scene.sink.hears(300));
        const double full = scene.sink.level();
        desk.click("sleep");
        desk.click("Sleep in 5 minutes");
        desk.clickIn("items", "High");
        desk.photograph("queue");
        desk.clock.advance(290);
        EVENTUALLY(scene.sink.level() < full / 2 && scene.sink.hears(300));
        desk.clock.advance(10);
        EVENTUALLY(!desk.model().player()->isPlaying() && scene.sink.pitch() == 0);

        desk.click("playPause");
        EVENTUALLY(scene.sink.level() > 0.9 * full);
        desk.click("sleep");
        desk.click("At the end of the episode");
        desk.model().player()->seek(59);
        EVENTUALLY(scene.order() == "Middle High");
        QVERIFY(!desk.model().player()->isPlaying() && !desk.shows("At the end"));
        desk.click("playPause");
        EVENTUALLY(scene.sink.hears(500));
    }
};

LATCHKEY_TEST(ListeningTest)
#include "ListeningTest.moc"
