#include "tests/app/Cli.h"
#include "tests/sandbox/Server.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::Reply;

class LimitsTest : public QObject {
    Q_OBJECT

private slots:
    void refusesWhatIsPastALimit_data()
    {
        QTest::addColumn<QString>("make");
        QTest::addColumn<QString>("refusal");
        QTest::newRow("size") << "head -c 300M /dev/zero"
                              << "larger than the limit of 256 MB";
        QTest::newRow("nesting") << "echo '<rss>'; yes '<a>' | head -20000; yes '</a>' | head -20000; echo '</rss>'"
                                 << "nested deeper";
        QTest::newRow("nesting, cut off") << "echo '<rss><channel><item/>'; yes '<a>' | head -900000"
                                          << "cut off";
        QTest::newRow("nesting in JSON") << "echo '{\"items\":'; yes '[' | head -900000"
                                         << "nested deeper";
        QTest::newRow("elements") << "echo '<rss>'; yes '<a/>' | head -20000000; echo '</rss>'"
                                  << "too many elements";
        QTest::newRow("items") << "echo '<rss>'; yes '<item><guid>1</guid></item>' | head -500001; echo '</rss>'"
                               << "more items than";
    }

    void refusesWhatIsPastALimit()
    {
        QFETCH(QString, make);
        QFETCH(QString, refusal);
        sandbox::Server server;
        server.reply("/", Reply::of("text/xml", runProgram("sh", {"-c", "(" + make + ") | gzip -1"}).output)
                              .with("Content-Encoding", "gzip"));
        Cli cli;
        const Run refused = cli.run({"add", server.url("/")});
        QCOMPARE(refused.status, 1);
        VERIFY_CONTAINS(refused.errors, refusal);
    }

    void readsAFeedOfAHundredMegabytes()
    {
        QByteArray feed = "<rss><channel>";
        for (int number = 0; number < 1100; ++number)
            feed += "<item><guid>" + QByteArray::number(number) + "</guid><description>" +
                    QByteArray("long text ").repeated(10'000) + "</description></item>";
        sandbox::Server server;
        server.reply("/", Reply::of("text/xml", feed + "</channel></rss>"));
        QCOMPARE(Cli().json({"add", server.url("/")})["unread"], 1100);
    }

    void endsRedirectsAndPages()
    {
        sandbox::Server server;
        server.reply("/round", Reply::redirect("/round"));
        server.route("/pages", [](const sandbox::Request& request) {
            const int page = request.field("n").toInt();
            return Reply::of("text/xml",
                             QString("<feed><link rel='next' href='?n=%1'/><entry><id>%1</id></entry></feed>")
                                 .arg(page + 1)
                                 .toUtf8());
        });
        Cli cli;
        VERIFY_CONTAINS(cli.run({"add", server.url("/round")}).errors, "redirects too many times");
        VERIFY_CONTAINS(cli.json({"add", server.url("/pages")})["error"].toString(), "only its first 501 pages");
    }
};

LATCHKEY_TEST(LimitsTest)
#include "LimitsTest.moc"
