#include "tests/sandbox/PodPassPublisher.h"
#include "tests/support/Keyring.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::Reply;

namespace {

/// A show whose login page the test writes. In a page, `MESSAGE` stands for a valid message as an object.
struct PageScene {
    Reply page(QString html)
    {
        return Reply::html("<!doctype html><title>Test</title>" +
                           html.replace("MESSAGE", QJsonDocument(publisher.issueMessage("shop-talk")).toJson()));
    }

    void open(const Reply& login)
    {
        publisher.site.reply("/login", login);
        desk.add(publisher.publicFeed("shop-talk"));
        desk.click("connect");
    }

    sandbox::PodPassPublisher publisher;
    sandbox::Server other;
    Desk desk;
};

} // namespace

class LoginPageTest : public QObject {
    Q_OBJECT

private slots:
    void aMessageFromAFrameIsIgnored()
    {
        PageScene scene;
        const Reply frame =
            scene.page("<script>for (const target of ['opener', 'parent', 'top.opener', 'window'])"
                       " try { eval(target).postMessage(JSON.stringify(MESSAGE), '*') } catch (refused) {}"
                       " fetch('/tried')</script>");
        scene.other.reply("/frame", frame);
        scene.publisher.site.reply("/frame", frame);
        scene.open(scene.page("<iframe src='/frame'></iframe><iframe src='" + scene.other.url("/frame") +
                              "'></iframe>"
                              "<script>onkeydown = () => opener.postMessage(MESSAGE, '*')</script>"));
        EVENTUALLY(scene.other.requests("/tried").size() == 1 && scene.publisher.site.requests("/tried").size() == 1);
        scene.desk.waitForPage("Test");
        QVERIFY(!scene.desk.find("confirmation"));

        scene.desk.type("x");
        EVENTUALLY(scene.desk.find("confirmation"));
    }

    void theOriginIsThatOfThePageAfterRedirects()
    {
        PageScene scene;
        scene.other.reply("/", scene.page("<script>window.origin = 'https://forged.example'; "
                                          "opener.postMessage(MESSAGE, '*'); close()</script>"));
        scene.open(Reply::redirect(scene.other.url("/")));
        EVENTUALLY(scene.desk.text("confirmation").contains(scene.other.url()));
    }

    void aPopUpCanAnswerItsOpener()
    {
        PageScene scene;
        scene.other.reply(
            "/",
            Reply::html(
                "<title>Pop-up</title><script>onkeydown = () => { opener.postMessage('ok', '*'); close() }</script>"));
        scene.open(scene.page(
            "<script>onkeydown = () => open('" + scene.other.url("/") +
            "');"
            "onmessage = event => event.data === 'ok' && opener.postMessage(JSON.stringify(MESSAGE), '*')</script>"));
        scene.desk.waitForPage("Test");
        scene.desk.type("x");
        scene.desk.waitForPage("Pop-up");
        QCOMPARE(scene.desk.text("origin"), scene.other.url());
        scene.desk.type("x");
        EVENTUALLY(scene.desk.text("confirmation").contains(scene.publisher.site.url()));
    }

    void aMalformedPayloadIsExplained()
    {
        PageScene scene;
        scene.open(scene.page(
            "<script>opener.postMessage(JSON.stringify({podPassID: {auth: '', url: location.href}}), '*')</script>"));
        EVENTUALLY(scene.desk.text("pageProblem").contains("blank"));
        scene.desk.press(Qt::Key_Escape);
        EVENTUALLY(!scene.desk.find("loginPage"));
        QCOMPARE(scene.desk.text("badge"), "Disconnected");
    }

    void thePageKeepsNothingAndSeesNoChannel()
    {
        PageScene scene;
        scene.open(
            scene.page("<script>fetch('/saw?' + typeof qt + document.cookie + localStorage.length);"
                       "document.cookie = 'mark=crumb-of-a-login; max-age=999'; localStorage.mark = 1</script>"));
        scene.desk.waitForPage("Test");
        scene.desk.click("closePage");
        scene.desk.click("connect");
        EVENTUALLY(scene.publisher.site.requests("/saw").size() == 2);
        QCOMPARE(scene.publisher.site.requests("/saw").last().target, "/saw?undefined0");
        QCOMPARE(filesHolding(QDir::homePath(), "crumb-of-a-login"), QStringList());
    }

    void manageTakesATokenFromItsOwnOriginOnly()
    {
        const Keyring keyring;
        PageScene scene;
        scene.open(scene.page("<script>opener.postMessage(MESSAGE, '*')</script>"));
        scene.desk.click("accept");
        scene.desk.click("Not now");
        const QString token = scene.publisher.token("shop-talk");
        scene.other.reply("/", scene.page("<script>opener.postMessage(MESSAGE, '*')</script>"));
        const QString managePage = must(await(scene.desk->podPass.managePage(1))).path();
        scene.publisher.site.reply(managePage, Reply::redirect(scene.other.url("/")));
        scene.desk.click("manage");
        EVENTUALLY(scene.desk.text("pageProblem").contains("ignored"));
        VERIFY_CONTAINS(keyring.contents(), token);
    }
};

LATCHKEY_TEST(LoginPageTest)
#include "LoginPageTest.moc"
