#include "tests/sandbox/PlainPublisher.h"
#include "tests/support/Keyring.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

using namespace latchkey;
using namespace latchkey::test;

class PrivateFeedWindowTest : public QObject {
    Q_OBJECT

private slots:
    void asksForAPasswordWhenTheFeedDoes()
    {
        const Keyring keyring;
        const sandbox::PlainPublisher publisher;
        Desk desk;
        desk.add(publisher.passwordFeed());
        desk.click("user");
        desk.type("listener\t" + sandbox::PlainPublisher::password);
        desk.photograph("add-password");
        desk.click("accept");
        EVENTUALLY(desk.text("feedTitle") == "The Archive" && desk.text("badge") == "Identified");
    }

    void withoutAKeychainALoginLastsUntilItCloses()
    {
        const sandbox::PlainPublisher publisher;
        Desk desk;
        desk.add(publisher.personalFeed());
        EVENTUALLY(desk.text("keychainProblem").contains("No keychain"));
        desk.photograph("no-keychain");
        desk.click("useUntilClosed");
        EVENTUALLY(desk.text("feedBanner").contains("until Latchkey closes"));
        QVERIFY(!desk.shows(publisher.token));

        desk.restart();
        desk.clickIn("sidebar", "Back Kitchen");
        EVENTUALLY(desk.text("badge") == "Keychain locked" && desk.text("items").contains("Bread"));
        QCOMPARE(filesHolding(QDir::homePath(), publisher.token), QStringList());
    }

    void noticesAKeychainThatUnlocksLate()
    {
        Keyring keyring;
        const sandbox::PlainPublisher publisher;
        Desk desk;
        desk.add(publisher.personalFeed());
        desk.waitFor("badge");
        keyring.lock();
        desk.restart();
        EVENTUALLY(desk.text("sidebarBadge") == "Keychain locked");
        QTest::qWait(500);
        keyring.start();
        EVENTUALLY(desk.text("sidebarBadge") == "Identified");
    }
};

LATCHKEY_TEST(PrivateFeedWindowTest)
#include "PrivateFeedWindowTest.moc"
