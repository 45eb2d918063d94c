#include "app/BrowserCommand.h"
#include "tests/support/Installation.h"
#include "tests/support/Keyring.h"
#include "tests/support/Programs.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

class IndependentServerTest : public QObject {
    Q_OBJECT

private slots:
    void logsInToOidcProvider_data()
    {
        QTest::addColumn<QStringList>("algorithms");
        QTest::addColumn<QString>("curve");
        QTest::addColumn<QByteArray>("clients");
        QTest::newRow("EdDSA") << QStringList{"ES256", "EdDSA"} << "Ed25519" << QByteArray();
        QTest::newRow("ES256 only") << QStringList{"ES256"} << "P-256" << QByteArray();
        for (const char* method : {"client_secret_basic", "client_secret_post"})
            QTest::newRow(method) << QStringList{"EdDSA"} << "Ed25519" << QByteArray(method);
    }

    void logsInToOidcProvider()
    {
        QFETCH(QStringList, algorithms);
        QFETCH(QString, curve);
        QFETCH(QByteArray, clients);
        qputenv("CLIENTS", clients);
        QProcess server;
        const auto stop = qScopeGuard([&] {
            server.terminate();
            server.waitForFinished();
        });
        server.start("node", QStringList{LATCHKEY_OIDC_SERVER} + algorithms);
        QVERIFY2(server.waitForReadyRead(), server.readAllStandardError());
        const QString origin = server.readLine().trimmed();
        const auto ask = [&](const QString& path) { return QString(runProgram("curl", {"-s", origin + path}).output); };
        qputenv("BROWSER", "curl -sL -o /dev/null --cookie no-such-file");

        const Keyring keyring;
        Installation app;
        const auto feed = app.subscribe(origin + "/me");
        VERIFY_OK(await(app->members.inBrowser(feed, latchkey::app::startBrowser)));
        QCOMPARE(app.titles(feed), QStringList{"For member"});
        QCOMPARE(ask("/events"), "registered token:use_dpop_nonce authorization_code");
        VERIFY_CONTAINS(keyring.contents(), curve);

        for (int round = 0; round < 2; ++round) {
            ask("/expire");
            app.restart();
            VERIFY_OK(await(app->refresher.refresh(feed)));
        }
        QCOMPARE(ask("/events").count("refresh_token"), 2);
        VERIFY_CONTAINS(ask("/events"), "resource:use_dpop_nonce");

        VERIFY_OK(await(app->logins.disconnect(feed)));
        QVERIFY(ask("/events").endsWith("revoked"));
        QCOMPARE(app.titles(feed), QStringList{"Public"});
    }
};

LATCHKEY_TEST(IndependentServerTest)
#include "IndependentServerTest.moc"
