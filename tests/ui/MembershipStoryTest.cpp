#include "tests/sandbox/MemberPublisher.h"
#include "tests/support/Browsers.h"
#include "tests/support/Keyring.h"
#include "tests/support/SoundSink.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::MemberPublisher;

namespace {

struct MemberDesk {
    explicit MemberDesk(const sandbox::DevicePolicy& policy = {})
        : publisher({.policy = policy, .now = [this] { return desk.clock.now(); }})
    {
        publisher.devices.addOthers(3);
        useDecidingBrowser();
        desk.add(publisher.feed());
    }

    void logIn()
    {
        desk.click("connect");
        desk.waitFor("useBrowser");
        desk.photograph("member-login");
        desk.click("useBrowser");
        EVENTUALLY(!desk.find("useBrowser"));
        useIdleBrowser();
    }

    Keyring keyring;
    Desk desk;
    MemberPublisher publisher;
};

} // namespace

class MembershipStoryTest : public QObject {
    Q_OBJECT

private slots:
    void theFourthDeviceIsThrottledAfterItsGracePeriod()
    {
        MemberDesk scene({"soft", 3, 48});
        Desk& desk = scene.desk;
        MemberPublisher& publisher = scene.publisher;
        scene.logIn();
        EVENTUALLY(desk.text("badge") == "Identified");
        desk.clock.advance(47 * 3600);
        publisher.site.forgetRequests();
        desk.click("refreshFeed");
        EVENTUALLY(!publisher.site.requests("/api/entitlements").isEmpty() && desk->refresher.pending() == 0);
        QVERIFY(!desk.find("feedBanner"));

        desk.clock.advance(2 * 3600);
        desk.click("refreshFeed");
        EVENTUALLY(desk.text("feedBanner").contains("limit of 3 devices") &&
                   desk.text("feedBanner").contains("Next try at"));
        QCOMPARE(desk.text("badge"), "Identified");
        desk.photograph("notice-soft");

        publisher.site.forgetRequests();
        desk.restart();
        desk.clickIn("sidebar", "Tide Tables");
        desk.click("refreshFeed");
        desk.click("reviewDevices");
        EVENTUALLY(publisher.site.requests("/om/devices").size() == 1);
        QVERIFY(publisher.site.requests("/feed").isEmpty());

        publisher.devices.removeOldest();
        desk.clock.advance(3601);
        desk.click("refreshFeed");
        EVENTUALLY(!desk.find("feedBanner"));
    }

    void aHardLimitIsReviewedAndRecoveredFrom()
    {
        SoundSink sink;
        MemberDesk scene({"hard", 3, 1});
        Desk& desk = scene.desk;
        MemberPublisher& publisher = scene.publisher;
        scene.logIn();
        desk.clickIn("items", MemberPublisher::membersEpisode);
        desk.click("download");
        desk.waitFor("removeDownload");
        const QStringList devices = publisher.devices.thumbprints();

        desk.clock.advance(7200);
        desk.click("refreshFeed");
        EVENTUALLY(desk.text("badge") == "Device limit");
        VERIFY_CONTAINS(desk.text("feedBanner"), "Devices in use: 4. Allowed: 3.");
        desk.click("playItem");
        EVENTUALLY(sink.hears(440));
        desk.photograph("notice-hard");

        desk.click("reviewDevices");
        EVENTUALLY(publisher.site.requests("/om/devices").size() == 1);
        publisher.devices.removeOldest();
        desk.click("tryAgain");
        EVENTUALLY(desk.text("badge") == "Identified" && !desk.find("feedBanner"));
        QCOMPARE(publisher.devices.thumbprints(), devices.mid(1));
    }

    void anAdvisoryNoticeStaysDismissed()
    {
        MemberDesk scene({"advisory"});
        Desk& desk = scene.desk;
        scene.logIn();
        EVENTUALLY(desk.text("feedBanner").contains("in use on 4 devices"));
        desk.click("dismissNotice");
        EVENTUALLY(!desk.find("feedBanner"));
        VERIFY_OK(await(desk->refresher.refresh(1)));
        QVERIFY(!desk->library.feed(1)->access.notice);
    }

    void aPreviewLeadsToPayingAndToTheWholeText()
    {
        MemberDesk scene;
        Desk& desk = scene.desk;
        desk.clickIn("items", MemberPublisher::essay);
        EVENTUALLY(desk.text("gate").contains("Supporter") && desk.text("article").contains("lead line"));
        VERIFY_CONTAINS(desk.text("items"), "Free from");
        desk.photograph("member-preview");
        desk.clickIn("gate", "Join");
        desk.click("EUR 6.00 a month (incl. tax)");
        QVERIFY(desk.shows("first 7 days") && desk.shows("by the day") && desk.shows("After a chargeback") &&
                desk.shows("5 seats"));
        desk.photograph("member-offers");
        desk.click("accept");
        EVENTUALLY(desk.text("article").contains("exactly where they drew it") && !desk.find("gate"));
    }

    void theMembershipsPageManagesALogin()
    {
        MemberDesk scene({"hard", 5});
        Desk& desk = scene.desk;
        MemberPublisher& publisher = scene.publisher;
        scene.logIn();
        desk.clickIn("sidebar", "Memberships");
        const QString key = publisher.devices.thumbprints().last();
        EVENTUALLY(desk.text("memberships").contains(key));
        for (const char* fact : {"Identified", "Supporter", "Renews", "Standard", "Up to 5 devices"})
            VERIFY_CONTAINS(desk.text("memberships"), fact);
        desk.photograph("memberships");
        desk.clickIn("memberships", "Manage");
        EVENTUALLY(publisher.site.requests("/account").size() == 1);
        desk.clickIn("memberships", "Rotate key");
        desk.click("accept");
        EVENTUALLY(!desk.text("memberships").contains(key) &&
                   desk.text("memberships").contains(scene.publisher.devices.thumbprints().last()));
        desk.clickIn("memberships", "Disconnect");
        desk.click("accept");
        EVENTUALLY(desk.shows("No memberships yet") && scene.keyring.count() == 0);
        QCOMPARE(publisher.site.requests("/oauth/revoke").size(), 1);
    }
};

LATCHKEY_TEST(MembershipStoryTest)
#include "MembershipStoryTest.moc"
