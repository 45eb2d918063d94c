#include "tests/app/Cli.h"
#include "tests/sandbox/Jws.h"
#include "tests/sandbox/Mischief.h"
#include "tests/sandbox/PodPassPublisher.h"
#include "tests/support/Browsers.h"
#include "tests/support/Keyring.h"
#include "tests/support/Suite.h"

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
        for (const QString& secret : game.secrets() + game.publisher.office.codes)
            QVERIFY2(!elsewhere.contains(secret.toUtf8()), "Another origin has a secret");
        for (const QString& line : game.cli.printed.split('\n')) {
            for (const QString& secret : game.secrets())
                QVERIFY2(!line.contains(secret, Qt::CaseInsensitive), qPrintable("A secret was printed: " + line));
        }
        const Run found =
            runProgram("grep", {"-rliF", "-f", "-", game.cli.folder()}, game.secrets().join('\n').toUtf8());
        QVERIFY2(found.status == 1, "A secret was stored: " + found.output);
        for (const sandbox::Request& request : std::as_const(requests)) {
            const auto proof = sandbox::verifyJws(request.headers.value("dpop"));
            QVERIFY2(!proof || proof->thumbprint != game.thumbprint,
                     "Another origin has a proof by the publisher's key");
        }
    }
};

LATCHKEY_TEST(HostilePublishersTest)
#include "HostilePublishersTest.moc"
