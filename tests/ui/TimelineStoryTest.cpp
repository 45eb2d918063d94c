#include "tests/sandbox/Federation.h"
#include "tests/sandbox/HomeServer.h"
#include "tests/support/Browsers.h"
#include "tests/support/Keyring.h"
#include "tests/support/SoundSink.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::Federation;

namespace {

void openHomeTimeline(Desk& desk, const sandbox::HomeServer& home)
{
    useDecidingBrowser();
    desk.model().selection()->goTo(gui::Selection::TimelinePage);
    desk.click("Set it up");
    desk.click("homeServer");
    desk.type(home.site.url());
    desk.press(Qt::Key_Return);
    desk.waitFor("Log out");
    desk.click("Done");
}

} // namespace

class TimelineStoryTest : public QObject {
    Q_OBJECT

private slots:
    void aPreviewUnlocksAndComesBackAfterCancelling()
    {
        const Keyring keyring;
        SoundSink sink;
        Desk desk;
        sandbox::MemberPublisher publisher({.method = "bearer", .now = [&] { return desk.clock.now(); }});
        Federation federation(publisher, Federation::Pattern::Bearer);
        sandbox::HomeServer home;
        home.postSamples();
        home.deliver("Tide Tables", federation.publish("What the harbour board left out"));
        desk.add(publisher.feed());
        desk.waitFor("badge");
        openHomeTimeline(desk, home);
        EVENTUALLY(desk.text("timeline").contains("A preview of a post") &&
                   desk.text("timeline").contains("Disconnected"));

        desk.clickIn("timeline", "Log in");
        desk.click("useBrowser");
        EVENTUALLY(desk.text("timeline").contains(Federation::wholeText) &&
                   desk.text("timeline").contains("Identified"));
        EVENTUALLY(!home.site.requests("/moon.png").isEmpty());
        desk.photograph("timeline");
        desk.model().postCommands()->play(int(desk.model().timeline()->posts()->idAt(0)));
        EVENTUALLY(sink.hears(440));

        publisher.office.isMember = false;
        desk.clock.advance(7 * 86'400);
        desk.click("refreshTimeline");
        EVENTUALLY(desk.text("timeline").contains("A preview of a post") && !desk.shows(Federation::wholeText));
        QVERIFY(desk.shows("wrong sounding") && !desk.find("timelineBanner"));
    }

    void foldsMarksAndPlays()
    {
        const Keyring keyring;
        SoundSink sink;
        sandbox::HomeServer home;
        home.postSamples();
        QJsonObject status = home.statuses[3].toObject();
        status["spoiler_text"] = "Loud";
        home.statuses = {status};
        Desk desk;
        openHomeTimeline(desk, home);
        desk.waitFor("Loud");
        QVERIFY(!desk.shows("peal"));
        desk.click("Show");
        desk.clickIn("timeline", "Play");
        EVENTUALLY(sink.hears(440));
        QVERIFY(desk->library.feeds().isEmpty());
        for (const char* mark : {"favourite", "boost", "bookmark"}) {
            const QVariant before = desk.find(mark)->property("text");
            desk.click(mark);
            EVENTUALLY(desk.find(mark)->property("text") != before);
        }
        for (const char* mark : {"favourited", "reblogged", "bookmarked"})
            QCOMPARE(home.statuses.at(0)[mark], true);
    }

    void aRowIsAsHighAsItsText()
    {
        const Keyring keyring;
        sandbox::HomeServer home;
        for (int number = 0; number < 20; ++number)
            home.post(
                "Counter",
                QString("<p>Post number %1. %2</p>").arg(number).arg(QString("Several lines of it. ").repeated(12)));
        Desk desk;
        openHomeTimeline(desk, home);
        EVENTUALLY(desk.shows("Post number 16."));
        QMetaObject::invokeMethod(desk.find("timeline"), "positionViewAtIndex", Q_ARG(int, 12), Q_ARG(int, 0));
        EVENTUALLY(desk.shows("Post number 4.") && desk.find("timeline")->property("contentHeight").toInt() < 20 * 200);
    }

    void keepsTheReadingPlaceAndReadsOffline()
    {
        const Keyring keyring;
        sandbox::HomeServer home;
        for (int number = 0; number < 60; ++number)
            home.post("Counter", QString("Post number %1.").arg(number));
        Desk desk;
        openHomeTimeline(desk, home);
        desk.waitFor("Post number 59.");
        QMetaObject::invokeMethod(desk.find("timeline"), "positionViewAtIndex", Q_ARG(int, 35), Q_ARG(int, 0));
        EVENTUALLY(desk.model().timeline()->posts()->rowCount() == 60);
        for (int number = 60; number < 70; ++number)
            home.post("Counter", QString("Post number %1.").arg(number));
        desk.click("refreshTimeline");
        EVENTUALLY(desk.model().timeline()->posts()->rowCount() == 70);
        QTest::qWait(400);
        home.site.setDown(true);
        desk.restart();
        desk.model().selection()->goTo(gui::Selection::TimelinePage);
        EVENTUALLY(desk.find("Post number 24.") && desk.find("timelineBanner") && !desk.find("Post number 69."));
    }
};

LATCHKEY_TEST(TimelineStoryTest)
#include "TimelineStoryTest.moc"
