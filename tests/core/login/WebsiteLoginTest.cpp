#include "tests/core/transfer/Moving.h"
#include "tests/sandbox/Content.h"
#include "tests/sandbox/Show.h"
#include "tests/support/Certificates.h"
#include "tests/support/WebsiteScene.h"

using namespace latchkey;
using namespace latchkey::test;
using library::AccessState;

class WebsiteLoginTest : public QObject {
    Q_OBJECT

private slots:
    void opensAPaidArticleUntilItIsDisconnected()
    {
        WebsiteScene scene;
        QVERIFY(scene.fetchPaid().failedWith(Cause::LoginRequired));
        QCOMPARE(scene.state(), AccessState::Public);
        VERIFY_OK(scene.logIn());
        QVERIFY(!scene.app->fullTexts.refusal(scene.paid));
        scene.app.restart();
        VERIFY_OK(scene.fetchPaid());
        VERIFY_CONTAINS(scene.app->fullTexts.stored(scene.paid).html, sandbox::WebsitePublisher::ending);
        QVERIFY(scene.publisher.site.requests("/feed").last().headers.contains("cookie"));
        QCOMPARE(filesHolding(scene.app.folder(), scene.publisher.secrets.first()), QStringList());

        // An article that came during the login, and has left the feed since.
        scene.publisher.site.serve("/feed", "text/xml",
                                   sandbox::Show{.title = "T", .episodes = {{"new", "New"}}}.rss().toUtf8());
        VERIFY_OK(await(scene.app->refresher.refresh(scene.feed)));
        scene.publisher.site.serve("/feed", "text/xml", sandbox::Show{"T"}.rss().toUtf8());
        VERIFY_OK(await(scene.app->logins.disconnect(scene.feed)));
        QCOMPARE(scene.state(), AccessState::Disconnected);
        QCOMPARE(scene.app.items(scene.feed).size(), 3);
        QVERIFY(scene.fetchPaid().failedWith(Cause::LoginRequired));
        QVERIFY(!scene.publisher.site.requests().last().headers.contains("cookie"));
    }

    void keepsUpWithASiteThatRotatesItsSessions()
    {
        WebsiteScene scene;
        scene.publisher.rotatesSessions = true;
        VERIFY_OK(scene.logIn());
        VERIFY_OK(await(scene.app->fullTexts.fetch(scene.app.items(scene.feed).last().id)));
        scene.app.restart();
        VERIFY_OK(scene.fetchPaid());
        QCOMPARE(scene.publisher.secrets.size(), 3);
    }

    void expiresWithItsCookieOrItsSession()
    {
        for (const bool isByDate : {true, false}) {
            WebsiteScene scene;
            VERIFY_OK(scene.logIn());
            isByDate ? scene.app.clock.advance(qint64(31) * 86'400) : scene.publisher.endSessions();
            if (!isByDate)
                QVERIFY(scene.fetchPaid().failedWith(Cause::LoginRequired));
            VERIFY_OK(await(scene.app->refresher.refresh(scene.feed)));
            QCOMPARE(scene.state(), AccessState::Expired);
            VERIFY_OK(scene.logIn());
            QCOMPARE(scene.state(), AccessState::Identified);
            VERIFY_OK(scene.fetchPaid());
        }
    }

    void movesInALibraryFileAndNotInOpml()
    {
        WebsiteScene scene;
        VERIFY_OK(scene.logIn());
        QVERIFY(
            !exported(scene.app, transfer::ExportFormat::Opml).contains(scene.publisher.secrets.first().toLatin1()));
        Installation other;
        QCOMPARE(imported(other, exported(scene.app, transfer::ExportFormat::Library)), "imported");
        const library::FeedRecord feed = other->library.feeds().first();
        QCOMPARE(feed.access, scene.app.feed(scene.feed).access);
        VERIFY_OK(await(other->fullTexts.fetch(other.items(feed.id).first().id)));
    }

    void cookiesGoWithNoEpisodeAndToNoOtherSiteOrPlainHttp()
    {
        const QSslConfiguration tls = selfSigned("IP:127.0.0.1");
        trust(tls);
        WebsiteScene scene(tls);
        sandbox::Server& site = scene.publisher.site;
        sandbox::Server plain;
        sandbox::Server other(tls);
        VERIFY_OK(scene.logIn());
        for (sandbox::Server* target : {&plain, &other}) {
            site.reply("/p/*", sandbox::Reply::redirect(target->url("/out")));
            target->reply("/out", sandbox::Reply::redirect(site.url("/back")).with("Set-Cookie", "planted=1; Path=/"));
            QVERIFY(!scene.fetchPaid());
            QVERIFY(!target->requests().first().headers.contains("cookie") && !site.log().contains("planted"));
        }
        const sandbox::Show show{
            .title = "T", .episodes = {{"e", "E", {}, site.serve("/e.wav", "audio/wav", sandbox::melody(1, 1))}}};
        site.serve("/feed", "text/xml", show.rss().toUtf8());
        VERIFY_OK(await(scene.app->refresher.refresh(scene.feed)));
        const auto items = scene.app.items(scene.feed);
        VERIFY_OK(await(scene.app->downloads.download(std::ranges::find(items, QString("E"), &feed::Item::title)->id)));
        QVERIFY(!site.requests("/e.wav").first().headers.contains("cookie"));
    }

    void cookiesKeepToTheirOwnRules()
    {
        const QDateTime now = QDateTime::currentDateTimeUtc();
        const QUrl site("https://www.paper.example");
        access::Cookies cookies;
        const auto set = [&](const QString& at, const QByteArray& lines) {
            cookies.take({.url = QUrl(at), .headers = {{"set-cookie", lines}}}, site, now);
        };
        set("https://www.paper.example/a/b",
            "host=1; Path=/\nall=2; Domain=paper.example; Path=/\nhere=3\nbrief=4; Path=/; Max-Age=9\n"
            "gone=5; Path=/\nforeign=6; Domain=other.example; Path=/");
        set("https://www.paper.example/", "gone=; Max-Age=0");
        set("https://tracker.example/", "tracker=7");
        for (const access::Cookies& kept : {cookies, access::Cookies::parse(cookies.serialise())}) {
            QCOMPARE(kept.headerFor(QUrl("https://www.paper.example/a/c"), now), "here=3; host=1; all=2; brief=4");
            QCOMPARE(kept.headerFor(QUrl("https://www.paper.example/ab"), now.addSecs(10)), "host=1; all=2");
            QCOMPARE(kept.headerFor(QUrl("https://feeds.paper.example"), now), "all=2");
            QCOMPARE(kept.headerFor(QUrl("https://other.example"), now) +
                         kept.headerFor(QUrl("https://tracker.example"), now),
                     "");
        }
    }

    void onlyCookiesThatMayBeASessionAreKeptOutOfTexts()
    {
        const QUrl site("https://paper.example");
        access::Cookies cookies;
        cookies.take(
            {.url = site,
             .headers = {{"set-cookie", "role=subscriber; HttpOnly\ntz=Europe/London\nid=k3j4h5g6; HttpOnly"}}},
            site, {});
        QCOMPARE(cookies.secrets().size(), 1);
        QCOMPARE(cookies.secrets().first().reveal(), "k3j4h5g6");
    }

    void aTextBelongsToTheLoginThatFetchedIt()
    {
        WebsiteScene scene;
        const library::ItemId open = scene.app.items(scene.feed).last().id;
        VERIFY_OK(await(scene.app->fullTexts.fetch(open)));
        for (const int logins : {1, 2}) {
            VERIFY_OK(scene.logIn());
            VERIFY_OK(scene.fetchPaid());
            QCOMPARE(scene.publisher.site.requests(QUrl(scene.app.items(scene.feed).first().link).path()).size(),
                     logins);
        }
        VERIFY_OK(await(scene.app->logins.disconnect(scene.feed)));
        QVERIFY(scene.app->fullTexts.stored(scene.paid).html.isEmpty());
        VERIFY_CONTAINS(scene.app->fullTexts.stored(open).html, sandbox::WebsitePublisher::ending);
    }

    void aTextFromBeforeTheLoginIsFetchedAgain()
    {
        for (const bool isAskedFor : {true, false}) {
            WebsiteScene scene;
            scene.publisher.site.intercept([](const sandbox::Request&, sandbox::Reply reply) {
                reply.body.replace("paywall", "box").replace("paying subscribers only", "later");
                return reply;
            });
            VERIFY_OK(await(scene.app->library.changeFeed(
                scene.feed, [](library::FeedRecord& record) { record.preferences["full-text"] = 1; })));
            VERIFY_OK(scene.fetchPaid());
            VERIFY_OK(scene.logIn());
            if (isAskedFor)
                VERIFY_OK(scene.fetchPaid());
            else
                await(scene.app->fullTexts.fetchWanted());
            VERIFY_CONTAINS(scene.app->fullTexts.stored(scene.paid).html, sandbox::WebsitePublisher::ending);
        }
    }

    void anotherSitesPaywallSaysNothingOfTheLogin()
    {
        WebsiteScene scene;
        sandbox::Server other;
        VERIFY_OK(scene.logIn());
        other.reply("/paid", sandbox::Reply::of("text/plain", "Pay", 402));
        scene.publisher.site.reply("/p/*", sandbox::Reply::redirect(other.url("/paid")));
        QVERIFY(scene.fetchPaid().failedWith(Cause::LoginRequired));
        QCOMPARE(scene.state(), AccessState::Identified);
    }
};

LATCHKEY_TEST(WebsiteLoginTest)
#include "WebsiteLoginTest.moc"
