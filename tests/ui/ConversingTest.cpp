#include "tests/sandbox/Content.h"
#include "tests/sandbox/Federation.h"
#include "tests/sandbox/HomeServer.h"
#include "tests/sandbox/Show.h"
#include "tests/support/Browsers.h"
#include "tests/support/Keyring.h"
#include "tests/support/SoundSink.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

#include <QQuickItem>
#include <QQuickWindow>

using namespace latchkey;
using namespace latchkey::test;

namespace {

struct Conversing {
    Conversing() { must(await(desk->account.logInWithToken(home.site.url(), Secret(home.token)))); }

    void openTimeline(const QString& awaited)
    {
        desk.model().selection()->goTo(gui::Selection::TimelinePage);
        desk.waitFor(awaited);
    }

    /// In both themes, wide and narrow.
    void photograph(const QString& name)
    {
        if (!qEnvironmentVariableIsSet("LATCHKEY_SCREENSHOTS"))
            return;
        const QSize usual = desk.window()->size();
        for (const int width : {420, usual.width()}) {
            desk.window()->resize(width, usual.height());
            for (const auto theme : {gui::Appearance::Dark, gui::Appearance::Light}) {
                desk.model().appearance()->setChoice(theme);
                desk.photograph(u"%1-%2-%3"_s.arg(name).arg(width).arg(theme));
            }
        }
    }

    Keyring keyring;
    sandbox::HomeServer home;
    Desk desk;
};

} // namespace

class ConversingTest : public QObject {
    Q_OBJECT

private slots:
    void repliesThatTheServerIsStillFetchingAppearByThemselves()
    {
        Conversing scene;
        const QJsonObject root = scene.home.post("Ferry Office", "<p>No sailings today.</p>");
        const QJsonObject reply =
            scene.home.post("Hill Walkers", "<p>And tomorrow?</p>", {{"in_reply_to_id", root["id"]}});
        scene.home.strays.insert(reply["id"].toString());
        scene.home.contextsWithoutReplies = 2;
        scene.openTimeline("No sailings today.");
        scene.desk.clickIn("timeline", "No sailings today.");
        EVENTUALLY(scene.desk.shows("And tomorrow?"));
        QCOMPARE(scene.home.contextsWithoutReplies, 0);
    }

    void repliesByKeyboardThroughAFailureAndARestart()
    {
        Conversing scene;
        sandbox::HomeServer& home = scene.home;
        Desk& desk = scene.desk;
        const QJsonObject root = home.post("Ferry Office", "<p>No sailings today.</p>");
        home.strays.insert(root["id"].toString());
        const QJsonObject asked = home.post("Hill Walkers", "<p>And tomorrow?</p>", {{"in_reply_to_id", root["id"]}});
        home.post("Night Shift", "<p>Good evening.</p>");
        scene.openTimeline("Good evening.");
        desk.type("jj");
        desk.press(Qt::Key_Return);
        desk.waitFor("No sailings today.");
        desk.type("r");
        desk.waitFor("postText");
        desk.type("From noon, so they say.");
        EVENTUALLY(desk.text("remaining") == "464 characters left");
        home.site.reply("/api/v1/accounts/listener/statuses", {503});
        desk.press(Qt::Key_Return, Qt::ControlModifier);
        EVENTUALLY(desk.shows("HTTP 503"));
        scene.photograph("reply");

        desk.restart();
        home.site.reply("/api/v1/accounts/listener/statuses", sandbox::Reply::of("application/json", "[]"));
        scene.openTimeline("Good evening.");
        desk.clickIn("timeline", "And tomorrow?");
        desk.waitFor("No sailings today.");
        desk.type("r");
        desk.click("pick Who sees it");
        desk.click("Followers only");
        desk.click("accept");
        EVENTUALLY(desk.text("browsed").contains("@hillwalkers From noon, so they say."));
        QVERIFY(home.statuses.at(0)["visibility"] == "private" && home.statuses.at(0)["in_reply_to_id"] == asked["id"]);
        scene.photograph("conversation");

        desk.type("j");
        desk.press(Qt::Key_Menu);
        desk.click("Edit…");
        desk.waitFor("postText");
        desk.type(" Or one.");
        desk.click("accept");
        EVENTUALLY(desk.text("browsed").contains("Or one.") && desk.text("browsed").contains("edited"));
        EVENTUALLY(!desk.find("postText"));
        desk.press(Qt::Key_Menu);
        desk.click("Delete…");
        desk.click("accept");
        EVENTUALLY(!desk.shows("From noon") && home.statuses.size() == 3);
        desk.press(Qt::Key_Escape);
        desk.waitFor("Good evening.");
    }

    void votesAndLooksAtAPictureAndAQuote()
    {
        Conversing scene;
        sandbox::HomeServer& home = scene.home;
        Desk& desk = scene.desk;
        const QJsonObject picture{{"type", "image"},
                                  {"description", "Hills under a low sun"},
                                  {"url", home.site.serve("/hills.png", "image/png", sandbox::artwork(28, 1800, 900))}};
        const QJsonObject hills =
            home.post("Hill Walkers", "<p>Worth the climb.</p>", {{"media_attachments", QJsonArray{picture}}});
        home.post("Night Shift", "<p>Agreed.</p>",
                  {{"quote", QJsonObject{{"state", "accepted"}, {"quoted_status", hills}}}});
        home.post("Ferry Office", "<p>Which sailings should we add?</p>",
                  sandbox::HomeServer::poll({"Early", "Noon", "Late"}, true));
        scene.openTimeline("poll");
        desk.clickIn("poll", "Early");
        desk.clickIn("poll", "Late");
        scene.photograph("poll");
        desk.click("Vote");
        EVENTUALLY(desk.text("poll").contains("100%"));
        QCOMPARE(home.statuses.at(0)["poll"]["own_votes"], QJsonValue(QJsonArray{0, 2}));
        scene.photograph("voted");

        desk.click("quote");
        EVENTUALLY(desk.text("browsed").contains("Worth the climb."));
        desk.click("postPicture", 0.1);
        EVENTUALLY(desk.find("largePicture") && desk.find("largePicture")->implicitWidth() > 900);
        scene.photograph("picture");
        desk.press(Qt::Key_Escape);
        EVENTUALLY(!desk.find("largePicture") && desk.find("browsed"));
    }

    void aProfileAsksForMoreRightsOnlyToMuteAndTellsNoPublisher()
    {
        Conversing scene;
        sandbox::HomeServer& home = scene.home;
        Desk& desk = scene.desk;
        sandbox::MemberPublisher publisher({.method = "bearer"});
        sandbox::Federation federation(publisher, sandbox::Federation::Pattern::Bearer);
        desk.add(publisher.feed());
        desk.waitFor("badge");
        home.scopes = "read write:statuses";
        home.strays.insert(home.deliver("Town Library", federation.publish("Soundings"))["id"].toString());
        home.post("Town Library", "<p>Open late from Monday.</p>", {{"bookmarked", true}});
        scene.openTimeline("Open late from Monday.");
        desk.click("portrait");
        EVENTUALLY(desk.text("profile").contains("212 followers") && desk.text("browsed").contains("Soundings"));
        scene.photograph("profile");
        useDecidingBrowser();
        desk.click("Mute");
        desk.click("Open the browser");
        desk.waitFor("Unmute");
        QVERIFY(publisher.site.requests("/ap/").isEmpty());

        desk.click("back");
        desk.waitFor("No posts yet");
        for (const char* place : {"Bookmarks", "Around town"}) {
            desk.click("places");
            desk.click(place);
            EVENTUALLY(desk.model().browsing()->title() == place && desk.text("browsed").contains("Open late"));
        }
    }

    void aFilterThatHidesHoldsInAListAndAProfile()
    {
        Conversing scene;
        Desk& desk = scene.desk;
        const QJsonObject hiding{{"filter", QJsonObject{{"title", "Sport"}, {"filter_action", "hide"}}}};
        scene.home.post("Town Library", "<p>Two nil.</p>", {{"filtered", QJsonArray{hiding}}});
        scene.home.post("Town Library", "<p>Open late from Monday.</p>");
        scene.openTimeline("Open late from Monday.");
        desk.click("portrait");
        EVENTUALLY(desk.text("browsed").contains("Open late"));
        QCOMPARE(desk.model().browsing()->posts()->rowCount(), 1);
        desk.click("back");
        desk.click("places");
        desk.click("Around town");
        EVENTUALLY(desk.model().browsing()->title() == "Around town" && desk.text("browsed").contains("Open late"));
        QCOMPARE(desk.model().browsing()->posts()->rowCount(), 1);
    }

    void anEpisodeIsPlayedFromAPostSharedAndDiscussed()
    {
        SoundSink sink;
        Conversing scene;
        sandbox::HomeServer& home = scene.home;
        Desk& desk = scene.desk;
        sandbox::Server site;
        const QString page = site.url("/episodes/fog");
        const QJsonObject root =
            home.post("Harbour Lights", u"<p>Out now: <a href=\"%1\">Fog signals</a></p>"_s.arg(page));
        home.strays.insert(
            home.post("Night Shift", "<p>The best one yet.</p>", {{"in_reply_to_id", root["id"]}})["id"].toString());
        const sandbox::Show show{
            .title = "Harbour Lights",
            .episodes = {{"fog",
                          "Fog signals",
                          "Notes",
                          site.serve("/fog.wav", "audio/wav", sandbox::tones({{440, 30, 0.2}})),
                          30,
                          {},
                          u"<link>%1</link><podcast:socialInteract protocol='activitypub' uri='%2'/>"_s.arg(
                              page, root["uri"].toString())}}};
        desk.add(site.serve("/feed", "text/xml", show.rss().toUtf8()));
        desk.waitFor("feedTitle");
        scene.openTimeline("linkedItem");
        desk.clickIn("linkedItem", "Add to queue");
        desk.clickIn("linkedItem", "Play");
        EVENTUALLY(sink.hears(440) && desk.text("linkedItem").contains("Remove from queue"));
        scene.photograph("linked");

        desk.clickIn("linkedItem", "Read here");
        desk.waitFor("Show the comments");
        QVERIFY(home.site.requests("/api/v2/search").isEmpty());
        desk.click("Show the comments");
        desk.waitFor("The best one yet.");
        desk.click("back");
        desk.click("shareItem");
        desk.click("accept");
        EVENTUALLY(home.statuses.at(0)["text"] == QString("Fog signals\n\n" + page));
    }

    void aPersonalLinkIsNotShared()
    {
        Conversing scene;
        sandbox::HomeServer& home = scene.home;
        Desk& desk = scene.desk;
        sandbox::Server site;
        const QString token = sandbox::randomToken();
        const sandbox::Show show{.title = "Members",
                                 .episodes = {{"a",
                                               "Extra",
                                               "Notes",
                                               site.url("/a.mp3"),
                                               30,
                                               {},
                                               "<link>" + site.url("/a?token=" + token) + "</link>"}}};
        desk.add(site.serve("/feed", "text/xml", show.rss().toUtf8()) + "?token=" + token);
        desk.clickIn("items", "Extra");
        desk.click("shareItem");
        EVENTUALLY(desk.shows("cannot be shared"));
        QVERIFY(!desk.find("postText") && !home.site.log().contains(token.toLatin1()));
    }

    void sharesTheReadingPlaceWithOtherClients()
    {
        Conversing scene;
        sandbox::HomeServer& home = scene.home;
        Desk& desk = scene.desk;
        for (int number = 0; number < 40; ++number)
            home.post("Counter", QString("Post number %1.").arg(number));
        home.marker = home.statuses.at(20)["id"].toString();
        scene.openTimeline("Post number 19.");
        EVENTUALLY(!desk.find("Post number 39.") && !desk.model().timeline()->isBusy());
        desk.click("newestPost");
        EVENTUALLY(home.marker == home.statuses.at(0)["id"].toString());
    }
};

LATCHKEY_TEST(ConversingTest)
#include "ConversingTest.moc"
