#include "tests/sandbox/PodPassPublisher.h"
#include "tests/support/Keyring.h"
#include "tests/support/Samples.h"
#include "tests/support/SoundSink.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

using namespace latchkey;
using namespace latchkey::test;

namespace {

void logInOnThePage(Desk& desk)
{
    desk.click("connect");
    desk.waitForPage("Workshop Radio");
    desk.photograph("podpass-page");
    desk.type("listener\tsesame");
    desk.press(Qt::Key_Return);
    desk.waitFor("confirmation");
}

} // namespace

class PodPassStoryTest : public QObject {
    Q_OBJECT

private slots:
    void fromSubscribingToDisconnecting()
    {
        const Keyring keyring;
        SoundSink sink;
        sandbox::PodPassPublisher publisher;
        Desk desk;
        desk.photograph("welcome");
        desk.add(publisher.publicFeed("shop-talk"));
        EVENTUALLY(desk.text("badge") == "Disconnected" && desk.text("sidebarBadge") == "Disconnected");
        QCOMPARE(desk.text("accessLabel"), "Supporters of Workshop Radio");
        VERIFY_CONTAINS(desk.window()->title(), "Latchkey");
        desk.photograph("podpass-disconnected");

        logInOnThePage(desk);
        VERIFY_CONTAINS(desk.text("confirmation"), publisher.site.url());
        QCOMPARE(keyring.count(), 0);
        desk.photograph("podpass-confirm");
        desk.click("accept");
        desk.waitFor("adopt Night Garden");
        QVERIFY(!desk.find("accept")->isEnabled());
        desk.photograph("podpass-adopt");
        desk.click("dismiss");
        EVENTUALLY(desk.text("badge") == "Identified" && desk.text("sidebarBadge") == "Identified");
        QCOMPARE(desk.text("accessLabel"), "Level 1 Supporter");
        QVERIFY(publisher.site.requests("/adopt").isEmpty() && publisher.site.requests("/feeds/night").isEmpty());
        QVERIFY(desk.find("disconnect") && desk.find("sidebarDisconnect"));
        const QString token = publisher.token("shop-talk");
        VERIFY_CONTAINS(keyring.contents(), token);

        desk.clickIn("items", "After hours: the lathe that would not die");
        desk.click("playItem");
        EVENTUALLY(sink.hears(440));
        desk.click("seekBar", 0.6);
        EVENTUALLY(sink.hears(660));
        desk.photograph("podpass-playing");

        desk.restart();
        EVENTUALLY(sink.hears(0));
        sink.forget();
        QCOMPARE(desk.text("nowPlaying"), "After hours: the lathe that would not die");
        desk.click("playPause");
        EVENTUALLY(sink.hears(660));
        QCOMPARE(sink.secondsOf(440), 0);
        desk.click("playPause");

        desk.clickIn("sidebar", "Shop Talk");
        desk.click("feedMenu");
        desk.click("Connect other shows…");
        desk.click("adopt Night Garden");
        desk.click("accept");
        EVENTUALLY(desk.text("sidebar").count("Identified") == 2);
        QVERIFY(!desk.text("sidebar").contains("Bonus Reel") && publisher.site.requests("/adopt").size() == 1);

        desk.click("manage");
        desk.waitForPage("Your membership");
        desk.press(Qt::Key_Return);
        desk.waitForPage("Thank you");
        desk.click("closePage");
        EVENTUALLY(desk.text("accessLabel") == "Level 2 Supporter");
        EVENTUALLY(!keyring.contents().contains(token));
        const QString renewed = publisher.token("shop-talk");
        VERIFY_CONTAINS(keyring.contents(), renewed);
        QCOMPARE(filesHolding(desk.folder(), renewed), QStringList());

        desk.click("disconnect");
        desk.click("accept");
        EVENTUALLY(desk.text("badge") == "Disconnected" && !desk.text("items").contains("After hours"));
        EVENTUALLY(!keyring.contents().contains(renewed));
        QCOMPARE(keyring.count(), 1);
    }

    void anExpiredLoginOffersToReconnect()
    {
        const Keyring keyring;
        sandbox::PodPassPublisher publisher;
        Desk desk;
        desk.add(publisher.publicFeed("shop-talk"));
        logInOnThePage(desk);
        desk.click("accept");
        desk.click("Not now");
        publisher.revokeAll();
        desk.click("refreshFeed");
        EVENTUALLY(desk.text("badge") == "Expired");
        QCOMPARE(desk.text("connect"), "Reconnect");
        desk.photograph("podpass-expired");

        logInOnThePage(desk);
        desk.click("accept");
        desk.waitFor("adopt Night Garden");
        publisher.site.reply("/adopt/bonus-reel", {500});
        desk.click("adopt The Bonus Reel");
        desk.click("adopt Night Garden");
        desk.click("accept");
        EVENTUALLY(desk.shows("server error") && desk.text("sidebar").count("Identified") == 2);
    }
};

LATCHKEY_TEST(PodPassStoryTest)
#include "PodPassStoryTest.moc"
