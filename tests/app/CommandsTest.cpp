#include "tests/app/Cli.h"
#include "tests/sandbox/Federation.h"
#include "tests/sandbox/HomeServer.h"
#include "tests/sandbox/MemberPublisher.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/PodPassPublisher.h"
#include "tests/support/Browsers.h"
#include "tests/support/Keyring.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

class CommandsTest : public QObject {
    Q_OBJECT

private slots:
    void followsAPodcast()
    {
        const sandbox::PlainPublisher publisher;
        Cli cli;
        const QJsonValue feed = cli.json({"add", publisher.openPodcast()});
        const QJsonObject access{
            {"method", "none"}, {"state", "public"}, {"label", QJsonValue()}, {"notice", QJsonValue()}};
        QCOMPARE(feed["access"], access);
        QCOMPARE(feed["url"], publisher.openPodcast());
        QCOMPARE(feed["unread"], 5);

        const QJsonValue item = cli.json({"items", idOf(feed)})[0];
        QCOMPARE(item["title"], "The pilot's ladder");
        QCOMPARE(item["duration"], 90);
        QVERIFY(item["published"].toString().endsWith("T09:00:00Z"));
        QVERIFY(item["file"].isNull());
        VERIFY_CONTAINS(cli.json({"show", idOf(item)})["content"].toString(), "microphone.<br>");
        QCOMPARE(cli.json({"mark", idOf(item), "read"})["read"], true);
        QCOMPARE(cli.json({"mark", idOf(item), "starred"})["starred"], true);
        QCOMPARE(cli.json({"refresh"})[0]["unread"], 4);
        VERIFY_CONTAINS(cli.run({"list"}).output, "Harbour Lights");

        const QString file = cli.json({"download", idOf(item)})["file"].toString();
        QVERIFY(readFile(file).startsWith("RIFF"));
        cli.json({"remove", idOf(feed)});
        QCOMPARE(cli.json({"list"}), QJsonArray());
        QVERIFY(!QFile::exists(file));
    }

    void inspectStoresNothing()
    {
        const sandbox::PlainPublisher publisher;
        Cli cli;
        QCOMPARE(cli.json({"inspect", publisher.blogPage()})["format"], "atom");
        const QJsonValue item =
            cli.json({"inspect", "-"},
                     "<rss><channel><item><description>a&lt;script>b</description></item></channel></rss>")["items"][0];
        QCOMPARE(item["content"], "a");
        QVERIFY(item["published"].isNull());
        QVERIFY(QDir(cli.folder()).isEmpty());
    }

    void keepsAQueue()
    {
        const sandbox::PlainPublisher publisher;
        Cli cli;
        const QJsonValue items = cli.json({"items", idOf(cli.json({"add", publisher.openPodcast()}))});
        for (const int row : {2, 0, 1, 2})
            cli.json({"queue", "add", idOf(items[row])});
        cli.json({"queue", "remove", idOf(items[0])});
        const QJsonValue queue = cli.json({"queue", "list"});
        QCOMPARE(queue.toArray().size(), 2);
        QCOMPARE(idOf(queue[0]), idOf(items[2]));
        QCOMPARE(idOf(queue[1]), idOf(items[1]));

        const QJsonValue article = cli.json({"items", idOf(cli.json({"add", publisher.blogPage()}))})[0];
        VERIFY_CONTAINS(cli.run({"queue", "add", idOf(article)}).errors, "nothing to play");
        sandbox::Server server;
        server.serve("/feed", "application/rss+xml",
                     "<rss><channel><title>Photos</title><item><title>Hill</title>"
                     "<enclosure url='/hill.png' type='image/png'/></item></channel></rss>");
        const QJsonValue picture = cli.json({"items", idOf(cli.json({"add", server.url("/feed")}))})[0];
        QVERIFY(picture["enclosure"].isObject());
        VERIFY_CONTAINS(cli.run({"queue", "add", idOf(picture)}).errors, "nothing to play");
        QCOMPARE(cli.run({"queue", "add", "999"}).status, 1);
    }

    void tellsWrongUsageFromFailure()
    {
        Cli cli;
        for (const QStringList& wrong : QList<QStringList>{{},
                                                           {"dance"},
                                                           {"items"},
                                                           {"items", "one"},
                                                           {"mark", "1", "loud"},
                                                           {"list", "--private"},
                                                           {"add", "x", "--user", "a"}})
            QCOMPARE(cli.run(wrong).status, 2);
        for (const QStringList& failing :
             QList<QStringList>{{"items", "7"}, {"show", "7"}, {"remove", "7"}, {"inspect", "/no/such/file"}}) {
            const Run run = cli.run(failing);
            QCOMPARE(run.status, 1);
            QVERIFY(run.output.isEmpty() && !run.errors.isEmpty());
        }
    }

    void aWaitOutlivesTheProcess()
    {
        sandbox::PlainPublisher publisher;
        Cli cli;
        cli.json({"add", publisher.openPodcast()});
        publisher.site.reply("/harbour/feed.xml", sandbox::Reply{429}.with("Retry-After", "3600"));
        QCOMPARE(cli.run({"refresh"}).status, 1);
        QCOMPARE(cli.run({"refresh", "1"}).status, 1);
        QCOMPARE(publisher.site.requests().size(), 2);
        QCOMPARE(cli.json({"list"})[0]["access"]["notice"]["kind"], "throttled");
    }

    void printsNoSecret()
    {
        const Keyring keyring;
        sandbox::PlainPublisher publisher;
        Cli cli;
        cli.json({"inspect", publisher.personalFeed()});
        const QJsonValue personal = cli.json({"add", "-"}, publisher.personalFeed().toUtf8() + '\n');
        QCOMPARE(personal["private"], true);
        const QString item = idOf(cli.json({"items", idOf(personal)})[0]);
        cli.json({"show", item});
        cli.json({"download", item});
        VERIFY_CONTAINS(cli.run({"add", publisher.passwordFeed()}).errors, "asks for a login");
        const QJsonValue basic =
            cli.json({"add", publisher.passwordFeed(), "--user", "listener", "--password-file", "-"},
                     sandbox::PlainPublisher::password.toUtf8() + "\r\n");
        QCOMPARE(basic["access"]["method"], "http-basic");
        publisher.site.setDown(true);
        QCOMPARE(cli.run({"refresh"}).status, 1);
        for (const QString& secret : {publisher.token, QString("sesame")}) {
            QVERIFY(!cli.printed.contains(secret));
            QCOMPARE(filesHolding(cli.folder(), secret), QStringList());
        }
    }

    void logsInWithOpenMembership()
    {
        const Keyring keyring;
        sandbox::MemberPublisher publisher({.policy = {"hard", 1}});
        useDecidingBrowser();
        Cli cli;
        const QString feed = idOf(cli.json({"add", publisher.feed()}));
        const QJsonValue essay = cli.json({"items", feed})[1];
        QCOMPARE(essay["access"], "preview");
        QCOMPARE(essay["unlocked"], false);
        QCOMPARE(cli.json({"login", feed})["access"]["method"], "dpop");
        const QJsonValue shown = cli.json({"show", idOf(essay)});
        QCOMPARE(shown["unlocked"], true);
        VERIFY_CONTAINS(shown["content"].toString(), "drew it");
        const QJsonValue rotated = cli.json({"rotate", feed});
        QCOMPARE(rotated["membership"]["thumbprint"], publisher.devices.thumbprints().first());

        Cli second;
        const Run refused =
            second.run({"--json", "login", idOf(second.json({"add", publisher.feed()})), "--token-file", "-"},
                       publisher.secret().toUtf8());
        QCOMPARE(refused.status, 1);
        QCOMPARE(refused.json()["access"]["state"], "device-limit");
        QCOMPARE(refused.json()["access"]["notice"]["review_url"], publisher.site.url("/om/devices"));
        QVERIFY(!second.printed.contains(publisher.secret()));
    }

    void movesALibrary()
    {
        const sandbox::PlainPublisher publisher;
        Cli from;
        Cli to;
        const QString key = to.folder() + "/words";
        const QString file = to.folder() + "/all.latchkey";
        writeFile(key, "some words\n");
        from.json({"--vault-passphrase-file", key, "add", publisher.personalFeed()});
        QCOMPARE(from.run({"export", file}).status, 2);
        QCOMPARE(from.json({"export", to.folder() + "/list.opml"})["left_out"][0], "Back Kitchen");
        from.json({"--vault-passphrase-file", key, "export", file, "--passphrase-file", key});
        VERIFY_CONTAINS(to.run({"import", file, "--passphrase-file", "-"}, "other words").errors,
                        "passphrase is wrong");
        QCOMPARE(
            to.json({"--vault-passphrase-file", key, "import", file, "--passphrase-file", key})["records"][0]["status"],
            "imported");
        QVERIFY(!(from.printed + to.printed).contains(publisher.token));
    }

    void printsATimeline()
    {
        const Keyring keyring;
        sandbox::MemberPublisher publisher({});
        sandbox::Federation federation(publisher, sandbox::Federation::Pattern::Presentation);
        sandbox::HomeServer home;
        federation.publish("Soundings");
        home.post("Stranger", "<p onclick='x()'>Hello</p><script>x()</script>");
        Cli cli;
        cli.json({"fediverse", "login", home.site.url(), "--token-file", "-"}, home.token.toUtf8());
        cli.json({"fediverse", "follow", federation.handle()});
        const QString feed = idOf(cli.json({"add", publisher.feed()}));
        const QJsonValue before = cli.json({"timeline"});
        QVERIFY(before[0]["gated"] == true && before[0]["unlocked"] == false);
        QCOMPARE(before[1]["content"], "<p>Hello</p>");
        cli.json({"login", feed, "--token-file", "-"}, publisher.secret().toUtf8());
        VERIFY_CONTAINS(cli.json({"timeline"})[0]["content"].toString(), sandbox::Federation::wholeText);
        cli.json({"fediverse", "logout"});
        QCOMPARE(cli.json({"timeline"}).toArray().size(), 1);
    }

    void logsInWithPodPass()
    {
        const Keyring keyring;
        sandbox::PodPassPublisher publisher;
        Cli cli;
        const QString feed = idOf(cli.json({"add", publisher.publicFeed("shop-talk")}));
        VERIFY_CONTAINS(cli.run({"login", feed, "--payload-file", "-"}, "{\"podPassID\": {}}").errors, "blank");
        const QJsonValue connected = cli.json({"login", feed, "--payload-file", "-"},
                                              QJsonDocument(publisher.issueMessage("shop-talk")).toJson());
        QCOMPARE(connected["access"]["state"], "identified");
        QCOMPARE(connected["access"]["label"], "Level 1 Supporter");
        QCOMPARE(connected["url"], publisher.publicFeed("shop-talk"));
        QCOMPARE(cli.json({"adopt", feed, publisher.publicFeed("night-garden")})["access"]["state"], "identified");
        QCOMPARE(cli.json({"logout", feed})["access"]["state"], "disconnected");
        QCOMPARE(keyring.count(), 1);
        QVERIFY(!cli.printed.contains(publisher.token("shop-talk")));
    }

    void aDeviceLimitAtFirstContactGivesBothCountsAndTheLink()
    {
        const Keyring keyring;
        useDecidingBrowser();
        for (const QString way : {"browser", "token", "address", "counted address"}) {
            sandbox::MemberPublisher publisher({way.endsWith("address") ? "url-token" : "dpop", {"hard"}});
            publisher.devices.addOthers(3);
            publisher.office.countsAtTokenEndpoint = true;
            if (way == "address")
                publisher.site.route("/feed/om/*", [&](const sandbox::Request&) {
                    return publisher.devices.judge("by its address", {});
                });
            Cli cli;
            cli.json({"add", publisher.feed()});
            const Run run = way == "browser" ? cli.run({"login", "1"})
                            : way == "token" ? cli.run({"login", "1", "--token-file", "-"}, publisher.secret().toUtf8())
                                             : cli.run({"add", "-"}, publisher.personalFeed().toUtf8());
            QCOMPARE(run.status, 1);
            VERIFY_CONTAINS(run.errors, "Devices in use: 4. Allowed: 3.");
            VERIFY_CONTAINS(run.errors, publisher.site.url("/om/devices"));
            QVERIFY2(!run.errors.contains("kept") && !run.errors.contains("--user"), qPrintable(run.errors));
        }
    }

    void aHostIsTrustedAndAnActorToldOnlyOnRequest()
    {
        const Keyring keyring;
        useDecidingBrowser();
        sandbox::MemberPublisher publisher({"bearer"});
        const sandbox::HomeServer home;
        sandbox::Server host;
        const QString tags =
            "<om:provider>" + publisher.site.url() + "</om:provider><om:authMethod>bearer</om:authMethod>";
        Cli cli;
        cli.json({"add", host.serve("/feed", "text/xml", sandbox::Show{.extra = tags}.rss().toUtf8())});
        VERIFY_CONTAINS(cli.run({"login", "1"}).errors, "--trust-host");
        cli.json({"fediverse", "login", home.site.url(), "--token-file", "-"}, home.token.toUtf8());
        QCOMPARE(cli.json({"login", "1", "--trust-host"})["access"]["state"], "identified");
        QCOMPARE(publisher.office.boundActor, QString());
        cli.json({"login", "1", "--tell-actor"});
        QCOMPARE(publisher.office.boundActor, home.actor());
    }
};

LATCHKEY_TEST(CommandsTest)
#include "CommandsTest.moc"
