#include "tests/sandbox/PodPassPublisher.h"
#include "tests/sandbox/WebsitePublisher.h"
#include "tests/support/Keyring.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::WebsitePublisher;

class WebsiteStoryTest : public QObject {
    Q_OBJECT

private slots:
    void logsInReadsAPaidArticleAndDisconnects()
    {
        const Keyring keyring;
        const WebsitePublisher publisher;
        Desk desk;
        desk.add(publisher.feed());
        desk.clickIn("items", "Why the ferry is late");
        desk.click("fullText");
        EVENTUALLY(desk.text("fullTextProblem").contains("paywall") &&
                   desk.text("articleText").endsWith("keeps to the clock."));
        desk.photograph("paywall");
        desk.click("Log in to the website…");
        desk.waitForPage("The Crossing");
        desk.photograph("website-login");
        desk.type("listener\tsesame");
        desk.press(Qt::Key_Return);
        desk.waitForPage("Welcome back");
        desk.click("finishLogin");
        EVENTUALLY(desk.text("badge") == "Identified" && desk.text("articleText").endsWith(WebsitePublisher::ending));
        desk.photograph("paid-article");
        QCOMPARE(filesHolding(QDir::homePath(), publisher.secrets.first()), QStringList());

        desk.press(Qt::Key_F);
        EVENTUALLY(desk.text("articleText").endsWith("keeps to the clock."));
        desk.press(Qt::Key_F);
        desk.clickIn("sidebar", "Memberships");
        EVENTUALLY(desk.text("memberships").contains("Login\nWebsite\nRenews or ends"));
        desk.clickIn("memberships", "Disconnect");
        desk.click("accept");
        desk.clickIn("sidebar", "The Crossing");
        EVENTUALLY(desk.text("badge") == "Disconnected");
        desk.clickIn("items", "Why the ferry is late");
        EVENTUALLY(desk.text("articleText").endsWith("keeps to the clock."));
    }

    void takesALinkFromAnEmailButNotAVisitWithoutALogin()
    {
        const Keyring keyring;
        const WebsitePublisher publisher;
        Desk desk;
        desk.add(publisher.feed());
        desk.click("feedMenu");
        desk.click("Log in to the website…");
        desk.waitForPage("The Crossing");
        desk.click("finishLogin");
        EVENTUALLY(desk.text("pageProblem").contains("not logged in"));
        desk.click("loginLink");
        desk.type("file:///etc/hostname\r");
        EVENTUALLY(desk.text("pageProblem").contains("no login link"));
        desk.press(Qt::Key_A, Qt::ControlModifier);
        desk.type(publisher.loginLink() + '\r');
        desk.waitForPage("Welcome back");
        desk.click("finishLogin");
        EVENTUALLY(desk.text("badge") == "Identified");

        desk.press(Qt::Key_F2);
        desk.click("Fetch the full text of articles");
        desk.click("accept");
        desk.clickIn("items", "Why the ferry is late");
        EVENTUALLY(desk.text("articleText").endsWith(WebsitePublisher::ending));
    }

    void aLinkFromAnEmailAlsoServesPodPass()
    {
        sandbox::PodPassPublisher publisher;
        const QString message = QJsonDocument(publisher.issueMessage("shop-talk")).toJson();
        publisher.site.reply("/mailed",
                             sandbox::Reply::html("<script>opener.postMessage(" + message + ", '*')</script>"));
        Desk desk;
        desk.add(publisher.publicFeed("shop-talk"));
        desk.click("connect");
        desk.waitForPage("Workshop Radio");
        desk.click("loginLink");
        desk.type(publisher.site.url("/mailed") + '\r');
        EVENTUALLY(desk.find("confirmation"));
    }
};

LATCHKEY_TEST(WebsiteStoryTest)
#include "WebsiteStoryTest.moc"
