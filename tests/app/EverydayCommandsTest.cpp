#include "tests/app/Cli.h"
#include "tests/sandbox/Content.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/Show.h"
#include "tests/support/Encoder.h"
#include "tests/support/Keyring.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::Reply;

class EverydayCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void showsAndSearchesChaptersAndTranscripts()
    {
        sandbox::PlainPublisher publisher;
        Cli cli;
        const QString item = idOf(cli.json({"items", idOf(cli.json({"add", publisher.openPodcast()}))})[0]);
        QCOMPARE(cli.json({"search", "PILOT", "-'ladder"}).toArray().size(), 1);
        QCOMPARE(cli.json({"search", "gangway"}).toArray().size(), 0);
        const QJsonValue shown = cli.json({"show", item});
        QCOMPARE(shown["chapters"][1],
                 QJsonObject({{"start", 30}, {"title", "The climb"}, {"link", QJsonValue()}, {"image", QJsonValue()}}));
        QCOMPARE(shown["transcript"][0]["speaker"], "Host");
        QCOMPARE(idOf(cli.json({"search", "gangway"})[0]), item);
        publisher.site.setDown(true);
        QCOMPARE(cli.json({"show", item}), shown);
    }

    void findsAPhraseAndItsMoment()
    {
        const sandbox::PlainPublisher publisher;
        Cli cli;
        cli.json({"show", idOf(cli.json({"items", idOf(cli.json({"add", publisher.openPodcast()}))})[0])});
        QCOMPARE(cli.json({"search", "“TOP of the swell” cafe"})[0]["moment"], 65);
        for (const char* missing : {"\"swell of the top\"", "\"top of the swel\""})
            QCOMPARE(cli.json({"search", missing}).toArray().size(), 0);
        QCOMPARE(cli.json({"search", "\"wind in the mic"}).toArray().size(), 5);
    }

    void bookmarksMoveWithTheLibrary()
    {
        const Keyring keyring;
        const sandbox::PlainPublisher publisher;
        Cli from;
        Cli to;
        const QString item = idOf(from.json({"items", idOf(from.json({"add", publisher.openPodcast()}))})[0]);
        QCOMPARE(from.run({"bookmark", "add", item, "soon"}).status, 2);
        VERIFY_CONTAINS(from.json({"bookmark", "add", item, "0:40", "--note", "Größe"})["passage"].toString(),
                        "gangway");
        const QString file = from.folder() + "/all.latchkey";
        from.json({"export", file, "--passphrase-file", "-"}, "five dull words in a row");
        for (int round = 0; round < 2; ++round)
            to.json({"import", file, "--passphrase-file", "-"}, "five dull words in a row");
        const QJsonArray moved = to.json({"bookmark", "list"}).toArray();
        QCOMPARE(moved.size(), 1);
        QCOMPARE(moved[0]["note"], "Größe");
        QCOMPARE(to.json({"show", QString::number(moved[0]["item"].toInt())})["title"], "The pilot's ladder");
        to.json({"bookmark", "remove", idOf(moved[0])});
        QCOMPARE(to.json({"bookmark", "list"}).toArray().size(), 0);
    }

    void readsChaptersFromADownloadPastBrokenFiles()
    {
        const QByteArray marks = ";FFMETADATA1\n[CHAPTER]\nTIMEBASE=1/1\nSTART=0\nEND=1\ntitle=Ebb\n"
                                 "[CHAPTER]\nTIMEBASE=1/1\nSTART=1\nEND=2\ntitle=Flood\n";
        sandbox::Server server;
        server.reply("/broken", Reply::html("Sorry"));
        const QString audio =
            server.serve("/audio", "audio/mp4",
                         encode(sandbox::tones({{440, 2}}), "-i marks out.m4a", {{"marks", marks}})["out.m4a"]);
        const sandbox::Show show{
            .episodes = {{"1",
                          "One",
                          {},
                          audio,
                          0,
                          {},
                          R"(<podcast:chapters url="/broken"/><podcast:transcript url="/broken"/>)"}}};
        Cli cli;
        cli.json({"add", server.serve("/feed", "text/xml", show.rss().toUtf8())});
        cli.json({"download", "1"});
        QCOMPARE(cli.json({"show", "1"})["chapters"].toArray().size(), 2);
        VERIFY_CONTAINS(cli.printed, "transcript is damaged");
    }

    void aGatedTranscriptGetsTheLoginAndAThirdPartyDoesNot()
    {
        const Keyring keyring;
        sandbox::Server server;
        sandbox::Server stranger;
        stranger.serve("/chapters", "application/json", R"({"chapters": [{"startTime": 0, "title": "Start"}]})");
        const sandbox::Show show{
            .episodes = {{"1",
                          "One",
                          {},
                          server.url("/audio"),
                          0,
                          {},
                          QString(R"(<podcast:chapters url="%1"/><podcast:transcript url="/words?signed=Zq81"/>)")
                              .arg(stranger.url("/chapters"))}}};
        server.route("/*", [&](const sandbox::Request& request) {
            if (request.authorisation().isEmpty())
                return Reply{401};
            return request.path() == "/feed" ? Reply::feed(request, show.rss())
                                             : Reply::of("text/vtt", "00:01.000 --> 00:02.000\nMembers only");
        });
        Cli cli;
        cli.json({"add", server.url("/feed"), "--user", "u", "--password-file", "-"}, "password");
        const QJsonValue shown = cli.json({"show", "1"});
        QCOMPARE(shown["transcript"][0]["text"], "Members only");
        QCOMPARE(shown["chapters"][0]["title"], "Start");
        QVERIFY(stranger.requests().first().authorisation().isEmpty());
        QCOMPARE(filesHolding(cli.folder(), "Zq81"), QStringList());
    }

    void changesSettingsAndAsksTheDirectory()
    {
        const sandbox::PlainPublisher publisher;
        Cli cli;
        QCOMPARE(cli.run({"settings", "refresh/minutes", "soon"}).status, 2);
        QCOMPARE(cli.run({"settings", "nothing"}).status, 2);
        cli.json({"settings", "local/directory", publisher.directory()});
        QCOMPARE(cli.json({"settings"})["refresh/minutes"], "30");
        QCOMPARE(cli.json({"directory", "harbour", "lights"})[0]["url"], publisher.openPodcast());
    }

    void goesThroughTheSystemProxy()
    {
        if (!hasOnlyLoopback())
            QSKIP("This names a host, so it needs a network that has only loopback.");
        sandbox::Server proxy;
        proxy.serve("http://feeds.example/feed", "text/xml", sandbox::Show{"By proxy"}.rss().toUtf8());
        const sandbox::PlainPublisher local;
        qputenv("http_proxy", proxy.url().toUtf8());
        const auto restore = qScopeGuard([] { qunsetenv("http_proxy"); });
        Cli cli;
        QCOMPARE(cli.json({"add", "http://feeds.example/feed"})["title"], "By proxy");
        cli.json({"add", local.openPodcast()});
        QCOMPARE(proxy.requests().size(), 1);
    }
};

LATCHKEY_TEST(EverydayCommandsTest)
#include "EverydayCommandsTest.moc"
