#include "tests/sandbox/Federation.h"
#include "tests/sandbox/GhostPublisher.h"
#include "tests/sandbox/HomeServer.h"
#include "tests/support/Browsers.h"
#include "tests/support/Keyring.h"
#include "tests/support/Programs.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

#include <QQuickWindow>

using namespace latchkey;
using namespace latchkey::test;

namespace {

/// A window with a fediverse account, on the feed of a publisher whose posts open only for a bound actor.
struct FederatedDesk {
    explicit FederatedDesk(const QString& privacy)
    {
        publisher.discovery["privacy"] = privacy;
        federation.demandedActor = home.actor();
        home.deliver("Tide Tables", federation.publish("Soundings"));
        useDecidingBrowser();
        must(await(desk->account.logInWithToken(home.site.url(), Secret(home.token))));
        desk.add(publisher.feed());
    }

    Keyring keyring;
    sandbox::MemberPublisher publisher{{"bearer"}};
    sandbox::Federation federation{publisher, sandbox::Federation::Pattern::Bearer};
    sandbox::HomeServer home;
    Desk desk;
};

} // namespace

class ConsentTest : public QObject {
    Q_OBJECT

private slots:
    void theActorIsOfferedAtCheckoutWithAWarningWhereThereIsAPseudonym_data()
    {
        QTest::addColumn<QString>("privacy");
        for (const char* privacy : {"standard", "pseudonymous", "pseudonymous-required"})
            QTest::newRow(privacy) << privacy;
    }

    void theActorIsOfferedAtCheckoutWithAWarningWhereThereIsAPseudonym()
    {
        QFETCH(QString, privacy);
        FederatedDesk scene(privacy);
        Desk& desk = scene.desk;
        const bool isOffered = privacy != "pseudonymous-required";
        desk.click("join");
        desk.click("EUR 6.00 a month (incl. tax)");
        QCOMPARE(desk.find("tellActor") != nullptr, isOffered);
        QCOMPARE(desk.shows("links the two for good"), privacy == "pseudonymous");
        if (isOffered) {
            QVERIFY(!desk.find("tellActor")->property("checked").toBool());
            desk.click("tellActor", 0.02);
        }
        desk.photograph("consent-checkout-" + privacy);
        desk.click("accept");
        EVENTUALLY(desk.text("badge") == "Identified");
        QCOMPARE(scene.publisher.office.boundActor, isOffered ? scene.home.actor() : QString());
        desk.clickIn("sidebar", "Memberships");
        EVENTUALLY(desk.text("memberships").contains("Identified"));
        QCOMPARE(desk.shows("has been told your account"), isOffered);
    }

    void aLoginTellsNothingUnlessTickedAndThePostAsksLater()
    {
        FederatedDesk scene("pseudonymous");
        Desk& desk = scene.desk;
        desk.click("connect");
        EVENTUALLY(desk.text("tellActor").contains("links the two for good") && desk.find("giftCode"));
        desk.photograph("consent-login");
        desk.click("useBrowser");
        EVENTUALLY(desk.text("badge") == "Identified");
        desk.model().selection()->goTo(gui::Selection::TimelinePage);
        desk.clickIn("timeline", "Try with my account…");
        EVENTUALLY(desk.shows("links the two for good"));
        QVERIFY(!scene.publisher.site.log().contains("listener"));
        desk.click("accept");
        EVENTUALLY(desk.text("timeline").contains(sandbox::Federation::wholeText));
    }

    void aFeedThatItsProviderDoesNotNameNeedsATick()
    {
        const Keyring keyring;
        useDecidingBrowser();
        sandbox::MemberPublisher provider({"bearer"});
        sandbox::Server host;
        const QString tags =
            "<om:provider>" + provider.site.url() + "</om:provider><om:authMethod>bearer</om:authMethod>";
        Desk desk;
        desk.add(host.serve("/feed", "text/xml", sandbox::Show{.title = "Elsewhere", .extra = tags}.rss().toUtf8()));
        EVENTUALLY(!desk.find("address"));
        desk.click("connect");
        desk.click("useBrowser");
        EVENTUALLY(desk.text("problem").contains("does not say that it has feeds"));
        desk.photograph("consent-host");
        desk.click("trustHost", 0.02);
        desk.click("useBrowser");
        EVENTUALLY(desk.text("badge") == "Identified");
    }

    void aDeviceLimitAtFirstContactLeadsToTheReviewPage()
    {
        const Keyring keyring;
        for (const bool addsAddress : {true, false}) {
            sandbox::MemberPublisher publisher({addsAddress ? "url-token" : "dpop", {"hard"}});
            publisher.devices.addOthers(3);
            publisher.office.countsAtTokenEndpoint = true;
            useDecidingBrowser();
            Desk desk;
            desk.add(addsAddress ? publisher.personalFeed() : publisher.feed());
            if (!addsAddress) {
                desk.click("connect");
                desk.click("useBrowser");
            }
            EVENTUALLY(desk.text("problem").contains("Devices in use: 4. Allowed: 3."));
            QVERIFY(!desk.shows("kept") && !desk.find("password"));
            desk.photograph(addsAddress ? "limit-adding" : "limit-login");
            useIdleBrowser();
            desk.click("reviewDevices");
            EVENTUALLY(publisher.site.requests("/om/devices").size() == 1);

            publisher.devices.removeOldest();
            useDecidingBrowser();
            desk.click(addsAddress ? "accept" : "useBrowser");
            EVENTUALLY(desk.text("badge") == "Identified");
        }
    }

    void theReferencePublisherIsJoinedFromTheWindow()
    {
        const Keyring keyring;
        sandbox::GhostPublisher ghost;
        useIdleBrowser();
        Desk desk;
        desk.add(ghost.site.url("/feed/om/guest/"));
        desk.click("join");
        desk.click("$12.00 a month");
        desk.click("accept");
        EVENTUALLY(ghost.site.requests("/api/om/entitlements").size() > 1 && !ghost.site.requests("/pay").isEmpty());
        VERIFY_CONTAINS(desk.text("problem"), "Waiting for the publisher");
        const QString token =
            runProgram("curl", {"-s", "-d", "pay=1", ghost.site.url(ghost.site.requests("/pay").first().path())})
                .output;
        desk.click("secret");
        desk.type(token);
        desk.click("accept");
        EVENTUALLY(desk.text("accessLabel") == "Supporter");
        desk.clickIn("items", "For supporters");
        EVENTUALLY(desk.text("article").contains("the paid text"));
        desk.click("manage");
        EVENTUALLY(ghost.site.requests("/billing").size() == 1);
    }
};

LATCHKEY_TEST(ConsentTest)
#include "ConsentTest.moc"
