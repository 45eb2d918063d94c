#include "app/gui/listening/video/Canvases.h"
#include "app/gui/reading/article/ArticleView.h"
#include "tests/sandbox/Server.h"
#include "tests/sandbox/Show.h"
#include "tests/support/Film.h"
#include "tests/support/Keyring.h"
#include "tests/support/SoundSink.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

#include <QDBusConnection>

using namespace latchkey;
using namespace latchkey::test;
using sandbox::Reply;

class SessionManager : public QObject {
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.gnome.SessionManager")

public:
    static constexpr uint suspending = 4;
    static constexpr uint blanking = 8;
    uint inhibited = 0;

public slots:
    uint Inhibit(const QString& /*app*/, uint /*window*/, const QString& /*reason*/, uint flags)
    {
        inhibited |= flags;
        return flags;
    }

    void Uninhibit(uint cookie) { inhibited &= ~cookie; }
};

namespace {

/// A show behind a password, whose one episode is the film.
struct Cinema {
    explicit Cinema(const QString& output = "out.mp4", bool usesOpenGl = false)
    {
        desk->library.setSetting(library::settings::videoGraphics, usesOpenGl ? "2" : "0");
        desk.restart();
        auto files = film(output);
        const QString name = files.contains("out.main") ? "out.main" : output.section(u' ', -1);
        const sandbox::Show show{
            .title = "Cinema",
            .episodes = {{"1", "Three colours", "A short film.", server.url('/' + name), 60, sandbox::daysAgo(1),
                          R"(<podcast:transcript url="/words.vtt" type="text/vtt"/>)"}}};
        files["feed"] =
            show.rss().replace("audio/wav", name.endsWith(u"mp4") ? "video/mp4" : "application/x-mpegURL").toUtf8();
        files["words.vtt"] =
            "WEBVTT\n\n00:00.000 --> 00:20.000\nRed.\n\n00:41.000 --> 01:00.000\nAnd <b>blue</b> at last.\n";
        server.route("/*", [files](const sandbox::Request& request) {
            if (request.authorisation() != "Basic " + QByteArray("member:sesame").toBase64())
                return Reply{401}.with("WWW-Authenticate", "Basic realm=\"Cinema\"");
            return Reply::file(request, "application/octet-stream", files.value(request.path().sliced(1)));
        });
        // No shortcuts, since a compositor without a keyboard never makes the window active.
        must(await(
            desk->subscriber.subscribe({.address = Secret(server.url("/feed").replace("//", "//member:sesame@"))})));
        desk.clickIn("sidebar", "Cinema");
        desk.clickIn("items", "Three colours");
        desk.click("Play");
    }

    /// What is on the screen in the middle of the named surface.
    bool shows(Qt::GlobalColor wanted, const QString& name = "video") const
    {
        const QQuickItem* surface = desk.find(name);
        if (!surface)
            return false;
        const QColor seen =
            desk.window()->grabWindow().pixelColor(surface->mapToScene(surface->boundingRect().center()).toPoint());
        const QColor colour(wanted);
        return qAbs(seen.red() - colour.red()) + qAbs(seen.green() - colour.green()) +
                   qAbs(seen.blue() - colour.blue()) <
               90;
    }

    Keyring keyring;
    SoundSink sink;
    sandbox::Server server;
    Desk desk;
};

} // namespace

class VideoTest : public QObject {
    Q_OBJECT

private slots:
    void aGatedVideoIsInStepWithItsSoundAfterASeek_data()
    {
        QTest::addColumn<QString>("output");
        QTest::addColumn<bool>("usesOpenGl");
        QTest::newRow("MP4") << "out.mp4" << false;
        QTest::newRow("MP4 through OpenGL") << "out.mp4" << true;
        QTest::newRow("HLS") << "-hls_time 6 -hls_playlist_type vod out.m3u8" << false;
        QTest::newRow("HLS with separate sound") << separateSound << false;
    }

    void aGatedVideoIsInStepWithItsSoundAfterASeek()
    {
        QFETCH(QString, output);
        QFETCH(bool, usesOpenGl);
        if (usesOpenGl && qEnvironmentVariable("QT_QUICK_BACKEND") == u"software")
            QSKIP("This session draws without OpenGL.");
        Cinema cinema(output, usesOpenGl);
        gui::PlayerView& player = *cinema.desk.model().player();
        EVENTUALLY(cinema.sink.hears(440) && cinema.shows(Qt::red));
        player.seek(37);
        EVENTUALLY(cinema.sink.hears(660) && cinema.shows(Qt::green));
        // Half a second either side of the moment at which both change.
        for (const double seconds : {39.5, 40.5}) {
            player.playOrPause();
            player.seek(seconds);
            EVENTUALLY(cinema.shows(seconds < 40 ? Qt::green : Qt::blue) && cinema.sink.hears(0));
            cinema.sink.forget();
            player.playOrPause();
            EVENTUALLY(cinema.sink.hears(880) && cinema.shows(Qt::blue));
            QVERIFY2(qAbs(cinema.sink.secondsOf(660) - std::max(0.0, 40 - seconds)) < 0.35,
                     qPrintable(QString::number(cinema.sink.secondsOf(660))));
        }
    }

    void goesOnElsewhereAndAsSoundOnlyAndKeepsTheDesktopAwake()
    {
        SessionManager session;
        QDBusConnection bus = QDBusConnection::connectToBus(QDBusConnection::SessionBus, "desktop");
        QVERIFY(bus.registerObject("/org/gnome/SessionManager", &session, QDBusConnection::ExportAllSlots));
        QVERIFY(bus.registerService("org.gnome.SessionManager"));
        const auto leave = qScopeGuard([&] { bus.unregisterService("org.gnome.SessionManager"); });
        Cinema cinema;
        Desk& desk = cinema.desk;
        EVENTUALLY(cinema.shows(Qt::red) && session.inhibited == (session.suspending | session.blanking));
        desk.click("captions");
        desk.model().player()->seek(41.5);
        EVENTUALLY(desk.text("nowPlayingView").contains("And blue at last.") && desk.find("caption"));
        desk.photograph("video");
        desk.click("fullScreen");
        EVENTUALLY(desk.window()->visibility() == QWindow::FullScreen && !desk.find("closeNowPlaying") &&
                   cinema.shows(Qt::blue));
        desk.photograph("video-full-screen");
        desk.window()->showNormal();
        desk.waitFor("closeNowPlaying");
        desk.click("fullScreen");
        EVENTUALLY(!desk.find("closeNowPlaying"));
        desk.press(Qt::Key_Escape);
        desk.click("closeNowPlaying");
        desk.model().player()->seek(21);
        EVENTUALLY(cinema.shows(Qt::green, "smallVideo") && cinema.sink.hears(660));
        desk.photograph("video-small");
        desk.click("closeSmallVideo");
        EVENTUALLY(session.inhibited == session.suspending);

        desk.click("openNowPlaying");
        desk.click("togglePicture");
        EVENTUALLY(!desk.find("video") && session.inhibited == session.suspending && cinema.sink.hears(660));
        desk.click("togglePicture");
        desk.model().player()->seek(5);
        EVENTUALLY(cinema.shows(Qt::red));
        desk.press(Qt::Key_Space);
        EVENTUALLY(session.inhibited == 0);
    }

    void aFrameThatIsLetGoDuringAResizeIsNotDrawnOn()
    {
        struct Canvas {
            QSize size;
            std::shared_ptr<void> otherFrame;
        };
        gui::Canvases<Canvas> canvases;
        const auto take = [&](QSize size) {
            return canvases.take(size, [size] { return std::make_unique<Canvas>(Canvas{size}); });
        };
        {
            // The first is let go only as the second is destroyed.
            const std::shared_ptr<void> first = take({16, 9}).second;
            take({16, 9}).first.otherFrame = first;
        }
        QCOMPARE(take({32, 18}).first.size, QSize(32, 18));
    }

    void aFilmWithoutSoundKeepsItsPicture()
    {
        Cinema cinema("-an out.mp4");
        EVENTUALLY(cinema.shows(Qt::red) && !cinema.desk.find("togglePicture"));
        VERIFY_OK(await(cinema.desk->library.changeFeed(1, [](library::FeedRecord& feed) {
            feed.preferences["picture"] = int(library::FeedPreferences::Picture::Hidden);
        })));
        cinema.desk.restart();
        cinema.desk.model().player()->playOrPause();
        EVENTUALLY(cinema.shows(Qt::red) || cinema.shows(Qt::red, "smallVideo"));
    }

    void aVideoInAnArticlePlaysInTheWindow()
    {
        Cinema cinema;
        sandbox::Server blog;
        const QString clip = blog.serve("/clip.mp4", "video/mp4", film("-ss 21 out.mp4")["out.mp4"]);
        const sandbox::Show show{
            .title = "Blog",
            .episodes = {
                {"1", "With a clip", uR"(<p>Look.</p><video src="%1" title="The clip"></video>)"_s.arg(clip)}}};
        cinema.desk.click("closeNowPlaying");
        cinema.desk.add(blog.serve("/feed", "text/xml", show.rss().toUtf8()));
        cinema.desk.clickIn("items", "With a clip");
        auto* article = qobject_cast<gui::ArticleView*>(cinema.desk.waitFor("articleText"));
        EVENTUALLY(cinema.desk.shows("The clip"));
        article->find("The clip");
        QTest::mouseClick(cinema.desk.window(), Qt::LeftButton, {},
                          article->mapToScene(article->selectionStart().center()).toPoint() + QPoint(2, 0));
        EVENTUALLY(cinema.shows(Qt::green) && cinema.sink.hears(660));
    }
};

LATCHKEY_TEST(VideoTest)
#include "VideoTest.moc"
