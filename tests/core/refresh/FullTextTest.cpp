#include "tests/sandbox/WebsitePublisher.h"
#include "tests/support/Installation.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::WebsitePublisher;

class FullTextTest : public QObject {
    Q_OBJECT

private slots:
    void isStoredSearchableAndOutlastsARefresh()
    {
        WebsitePublisher publisher;
        Installation app;
        const auto feed = app.subscribe(publisher.feed());
        const auto item = app.items(feed).last().id;
        VERIFY_OK(await(app->fullTexts.fetch(item)));
        VERIFY_OK(await(app->refresher.refresh(feed, refresh::Refresher::Mode::Unconditional)));
        publisher.site.setDown(true);
        app.restart();
        VERIFY_OK(await(app->fullTexts.fetch(item)));
        VERIFY_CONTAINS(app->fullTexts.stored(item).html, WebsitePublisher::ending);
        QVERIFY(!app->fullTexts.stored(item).html.contains("Sign out") &&
                !app.items(feed).last().content.contains("ferry leaves"));
        app.change([](library::Tables& tables) { tables.search.index(tables.search.planIndexing()); });
        QCOMPARE(app->library.read([](const library::Tables& tables) { return tables.search.find("winched", 9); }),
                 {item});
    }

    void aCorrectionInTheFeedFetchesThePageAgain()
    {
        WebsitePublisher publisher;
        Installation app;
        const auto feed = app.subscribe(publisher.feed());
        const library::ItemRecord item = app.items(feed).last();
        VERIFY_OK(await(app->fullTexts.fetch(item.id)));
        publisher.site.intercept([&](const sandbox::Request&, sandbox::Reply reply) {
            reply.body.replace(item.title.toUtf8(), "Corrected").replace("winched", "hauled");
            return reply;
        });
        VERIFY_OK(await(app->refresher.refresh(feed, refresh::Refresher::Mode::Unconditional)));
        publisher.site.setDown(true);
        VERIFY_OK(await(app->fullTexts.fetch(item.id)));
        VERIFY_CONTAINS(app->fullTexts.stored(item.id).html, "winched");
        publisher.site.setDown(false);
        VERIFY_OK(await(app->fullTexts.fetch(item.id)));
        VERIFY_CONTAINS(app->fullTexts.stored(item.id).html, "hauled");
    }

    void aPageWithoutItSaysWhy_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QByteArray>("type");
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<QString>("message");
        const auto row = [](int status, const QByteArray& type, const QByteArray& body, const char* message) {
            QTest::addRow("%d %s", status, type.constData()) << status << type << body << message;
        };
        row(200, "text/html", "<nav>Home</nav>", "has no article");
        row(200, "application/pdf", QByteArray("A sentence, in a file. ").repeated(99), "has no article");
        row(403, "text/html", "<title>Just a moment...</title>", "only browsers");
        row(402, "text/plain", "Pay", "paywall");
        row(404, "text/html", QByteArray("<p>A sentence, on a page of excuses.").repeated(99), "404");
    }

    void aPageWithoutItSaysWhy()
    {
        QFETCH(int, status);
        QFETCH(QByteArray, type);
        QFETCH(QByteArray, body);
        QFETCH(QString, message);
        WebsitePublisher publisher;
        Installation app;
        const auto item = app.items(app.subscribe(publisher.feed())).last().id;
        publisher.site.reply("/p/*", sandbox::Reply::of(type, body, status));
        VERIFY_CONTAINS(errorOf(await(app->fullTexts.fetch(item))), message);
        QVERIFY(app->fullTexts.stored(item).html.isEmpty());
    }

    void aFeedThatWantsItAsksEachPageOnceItAnswers()
    {
        WebsitePublisher publisher;
        Installation app;
        const auto feed = app.subscribe(publisher.feed());
        await(app->fullTexts.fetchWanted());
        QVERIFY(publisher.site.requests("/p/").isEmpty());
        VERIFY_OK(await(
            app->library.changeFeed(feed, [](library::FeedRecord& record) { record.preferences["full-text"] = 1; })));
        for (const bool isDown : {true, false, false}) {
            publisher.site.setDown(isDown);
            await(app->fullTexts.fetchWanted());
        }
        QCOMPARE(publisher.site.requests("/p/").size(), 2);
        QVERIFY(!app->fullTexts.stored(app.items(feed).last().id).html.isEmpty());
        QCOMPARE(app->fullTexts.refusal(app.items(feed).first().id).value_or(Error()).cause, Cause::LoginRequired);
    }
};

LATCHKEY_TEST(FullTextTest)
#include "FullTextTest.moc"
