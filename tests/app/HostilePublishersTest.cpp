#include "tests/app/Cli.h"
#include "tests/sandbox/Jws.h"
#include "tests/sandbox/Mischief.h"
#include "tests/sandbox/PodPassPublisher.h"
#include "tests/support/Browsers.h"
#include "tests/support/Keyring.h"
#include "tests/support/Suite.h"
#include "tests/support/WebsiteScene.h"

#include <list>

using namespace latchkey;
using namespace latchkey::test;
using sandbox::MemberPublisher;

namespace {

/// A careless publisher, a listener who agrees to everything, and strangers who want what the two share.
/// It draws from `LATCHKEY_SEED`, so a failure can be had again.
struct Game {
    Game(const QString& method, quint32 seed)
        : isPodPass(method == "podpass"), mischief(seed), publisher({isPodPass ? "dpop" : method, {"hard", 1}})
    {
        mischief.makeCareless(isPodPass ? network.site : publisher.site, [this] { return secrets(); });
    }

    QStringList secrets() const
    {
        QStringList all = publisher.office.secrets + given;
        if (isPodPass)
            all << network.memberId();
        return all;
    }

    void logIn()
    {
        const QString& method = publisher.options.method;
        cli.json({"add", isPodPass ? network.publicFeed("shop-talk") : publisher.feed()});
        if (isPodPass) {
            const QJsonObject payload = network.issueMessage("shop-talk")["podPassID"].toObject();
            given << payload["auth"].toString();
            const QJsonObject message{{"podPassID", mischief.withEchoes(payload, network.site, secrets())}};
            cli.json({"login", "1", "--payload-file", "-"}, QJsonDocument(message).toJson());
        } else if (method == "http-basic") {
            given << (publisher.user + ':' + publisher.password).toUtf8().toBase64();
            cli.json({"login", "1", "--user", publisher.user, "--password-file", "-"}, publisher.password.toUtf8());
        } else if (method == "url-token" || method == "vc-presentation" || mischief.chance(40)) {
            if (method != "vc-presentation")
                given << publisher.office.feedToken;
            cli.json({"login", "1", "--token-file", "-"}, publisher.secret().toUtf8());
        } else {
            cli.json({"login", "1"});
        }
        thumbprint = cli.json({"list"})[0]["membership"]["thumbprint"].toString();
    }

    void use(const QString& feed)
    {
        publisher.office.expireAccessTokens();
        cli.run({"refresh", feed, "--json"});
        const QJsonArray items = cli.json({"items", feed}).toArray();
        for (qsizetype row = 0; row < std::min<qsizetype>(items.size(), 2); ++row) {
            cli.run({"show", idOf(items[row]), "--json"});
            cli.run({"download", idOf(items[row]), "--json"});
        }
    }

    void meet(MemberPublisher& stranger)
    {
        mischief.setAgainst(stranger, publisher);
        cli.run({"add", stranger.site.url("/feed/private/" + sandbox::randomToken())});
        const QString feed = idOf(cli.json({"add", stranger.feed()}));
        cli.run({"login", feed, "--shared"});
        cli.run({"login", feed, "--token-file", "-"}, "a-token-of-its-own");
        cli.run({"login", feed});
        use(feed);
        cli.run({"refresh"});
        cli.run({"logout", feed});
    }

    void runIntoTheLimit()
    {
        publisher.devices.swap(thumbprint, "another device");
        cli.run({"refresh", "1"});
        cli.run({"list", "--json"});
        cli.run({"search", "echo", "--json"});
    }

    const bool isPodPass;
    sandbox::Mischief mischief;
    MemberPublisher publisher;
    sandbox::PodPassPublisher network;
    Cli cli;
    /// The secrets that the listener brought along.
    QStringList given;
    QString thumbprint;
};

/// Where one of the secrets has got to, if any has.
QString strayOf(const QStringList& secrets, const QByteArray& elsewhere, const Cli& cli)
{
    for (const QString& secret : secrets) {
        if (elsewhere.contains(secret.toUtf8()))
            return "Another origin has a secret";
        if (const QStringList lines = cli.printed.split('\n').filter(secret, Qt::CaseInsensitive); !lines.isEmpty())
            return "A secret was printed: " + lines.first();
    }
    const Run found = runProgram("grep", {"-rliF", "-f", "-", cli.folder()}, secrets.join('\n').toUtf8());
    return found.status == 1 ? QString() : "A secret was stored: " + found.output;
}

} // namespace

class HostilePublishersTest : public QObject {
    Q_OBJECT

private slots:
    void noSecretGoesAstray_data()
    {
        QTest::addColumn<QString>("method");
        QTest::addColumn<quint32>("seed");
        const quint32 first = 100 * qEnvironmentVariableIntValue("LATCHKEY_SEED");
        quint32 seed = first;
        for (const char* method : {"url-token", "http-basic", "bearer", "dpop", "vc-presentation", "podpass"}) {
            for (int round = 0; round < 2; ++round, ++seed)
                QTest::addRow("%s %u", method, seed) << method << seed;
        }
    }

    void noSecretGoesAstray()
    {
        QFETCH(QString, method);
        QFETCH(quint32, seed);
        const Keyring keyring;
        useDecidingBrowser();
        Game game(method, seed);
        game.logIn();
        for (int round = 0; round < 2; ++round)
            game.use("1");
        std::list<MemberPublisher> strangers;
        for (int count = 0; count < 3; ++count)
            game.meet(strangers.emplace_back(MemberPublisher::Options{"dpop"}));
        game.runIntoTheLimit();

        QVERIFY(!game.secrets().isEmpty());
        QByteArray elsewhere = game.mischief.third.log();
        QList<sandbox::Request> requests = game.mischief.third.requests();
        for (const MemberPublisher& stranger : strangers) {
            elsewhere += stranger.site.log();
            requests += stranger.site.requests();
        }
        for (const QString& code : std::as_const(game.publisher.office.codes))
            QVERIFY2(!elsewhere.contains(code.toUtf8()), "Another origin has a code");
        QCOMPARE(strayOf(game.secrets(), elsewhere, game.cli), QString());
        for (const sandbox::Request& request : std::as_const(requests)) {
            const auto proof = sandbox::verifyJws(request.headers.value("dpop"));
            QVERIFY2(!proof || proof->thumbprint != game.thumbprint,
                     "Another origin has a proof by the publisher's key");
        }
    }

    void noCookieGoesAstray()
    {
        for (quint32 round = 0; round < 3; ++round) {
            WebsiteScene scene;
            sandbox::Mischief mischief(100 * qEnvironmentVariableIntValue("LATCHKEY_SEED") + round);
            scene.publisher.rotatesSessions = round > 0;
            // A site can only repeat a session to the one who holds it.
            mischief.makeCareless(scene.publisher.site,
                                  [&] { return scene.publisher.secrets.mid(scene.publisher.secrets.size() - 2); });
            VERIFY_OK(scene.logIn());
            scene.app.close();
            Cli cli(scene.app.folder());
            sandbox::Server stranger;
            const sandbox::Show claiming{
                .title = "Stranger",
                .link = scene.publisher.site.url(),
                .episodes = {{.guid = "1", .extra = "<link>" + scene.publisher.site.url("/p/theirs") + "</link>"}}};
            const QString other = idOf(cli.json({"add", stranger.serve("/feed", "text/xml", claiming.rss().toUtf8())}));
            for (const QString& feed : {QString("1"), other}) {
                for (const QJsonArray items = cli.json({"items", feed}).toArray(); const QJsonValue item : items)
                    cli.run({"show", idOf(item), "--full-text", "--json"});
            }
            cli.run({"search", "member", "--json"});
            QVERIFY(!scene.publisher.site.requests("/p/theirs").first().headers.contains("cookie"));
            QCOMPARE(strayOf(scene.publisher.secrets, mischief.third.log() + stranger.log(), cli), QString());
        }
    }
};

LATCHKEY_TEST(HostilePublishersTest)
#include "HostilePublishersTest.moc"
