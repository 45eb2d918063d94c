#include "core/secrets/Secrets.h"
#include "core/secrets/Concealer.h"
#include "core/secrets/SealedAddress.h"
#include "tests/support/Keyring.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

#include <QJsonDocument>

using namespace latchkey;
using namespace latchkey::test;

class SecretsTest : public QObject {
    Q_OBJECT

private slots:
    void keepsEachInstallationsEntriesApart()
    {
        const Keyring keyring;
        VERIFY_OK(await(secrets::Secrets("one", QDir::home()).write("name", Secret("pässword"))));
        VERIFY_CONTAINS(keyring.contents(), "pässword");
        QCOMPARE(must(await(secrets::Secrets("one", QDir::home()).read("name"))).reveal(), "pässword");
        QVERIFY(await(secrets::Secrets("two", QDir::home()).read("name")).failedWith(Cause::SecretMissing));
        VERIFY_OK(await(secrets::Secrets("one", QDir::home()).remove("name")));
        QCOMPARE(keyring.count(), 0);
    }

    void aLockedKeychainIsNotAMissingEntry()
    {
        Keyring keyring;
        VERIFY_OK(await(secrets::Secrets("one", QDir::home()).write("name", Secret("token"))));
        keyring.lock();
        secrets::Secrets secrets("one", QDir::home());
        VERIFY_CONTAINS(errorOf(await(secrets.read("name"))), "locked");
        QVERIFY(await(secrets.remove("name")).failedWith(Cause::KeychainLocked));
        keyring.start();
        VERIFY_OK(await(secrets.retry()));
        QCOMPARE(must(await(secrets.read("name"))).reveal(), "token");
    }

    void withoutAKeychainSecretsStayInMemoryAndOnlyIfAllowed()
    {
        secrets::Secrets secrets("one", QDir::home());
        VERIFY_CONTAINS(errorOf(await(secrets.write("name", Secret("held-in-memory")))), "No keychain");
        secrets.allowMemoryOnly();
        VERIFY_OK(await(secrets.write("name", Secret("held-in-memory"))));
        QCOMPARE(must(await(secrets.read("name"))).reveal(), "held-in-memory");
        QCOMPARE(filesHolding(QDir::homePath(), "held-in-memory"), QStringList());

        const Keyring late;
        VERIFY_OK(await(secrets.retry()));
        VERIFY_CONTAINS(late.contents(), "held-in-memory");
    }

    void concealsEverySpellingOfASecret()
    {
        const auto key = crypto::SealKey::generate();
        const secrets::Concealer concealer(key, {Secret("top/secret&1")});
        const QString html = concealer.html(
            "top/secret&amp;1 <a href='https://h.example/?t=top%2Fsecret%261'>x</a> https://h.example/other");
        QVERIFY2(!html.contains("secret"), qPrintable(html));
        VERIFY_CONTAINS(html, "https://h.example/other");
        QCOMPARE(secrets::unsealAddress(key, html.section('\'', 1, 1))->reveal(),
                 "https://h.example/?t=top%2Fsecret%261");
    }

    void findsASecretHoweverItIsEscaped()
    {
        const secrets::Concealer concealer(crypto::SealKey::generate(), {Secret("+Ab3/xY9zQw8ErT==")});
        for (const char* spelling :
             {"+Ab3/xY9zQw8ErT==", "%2BAb3%2FxY9zQw8ErT%3D%3D", "%2bAb3%2fxY9zQw8ErT%3d%3d",
              "%252BAb3%252FxY9zQw8ErT%253D%253D", "&#43;Ab3&#x2F;xY9zQw8ErT&#x3D;&#61;", R"(+Ab3\/xY9zQw8ErT==)"})
            QCOMPARE(concealer.text("a " + QString(spelling) + " b"), "a … b");
        QCOMPARE(concealer.text("cut at +Ab3/xY9zQw8E…"), "cut at …");
        QCOMPARE(concealer.text("Ab3 and xY9zQw8ErT stay…"), "Ab3 and xY9zQw8ErT stay…");
    }

    void concealsASecretInAHostOrARelativeAddress()
    {
        const auto key = crypto::SealKey::generate();
        const secrets::Concealer concealer(key, {Secret("TopSecret123")});
        QVERIFY(!concealer.address("https://topsecret123.example/art.png").contains("secret123"));
        const QString html = concealer.html("<a href=\"/account?t=TopSecret123\">x</a>");
        QCOMPARE(secrets::unsealAddress(key, html.section('"', 1, 1))->reveal(), "/account?t=TopSecret123");
        QVERIFY(!QJsonDocument(*concealer.clear(QJsonObject{{"TopSecret123", "TopSecret123"}}))
                     .toJson()
                     .contains("Secret"));
    }
};

LATCHKEY_TEST(SecretsTest)
#include "SecretsTest.moc"
